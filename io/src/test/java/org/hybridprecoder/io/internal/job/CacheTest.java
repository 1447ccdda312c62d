package org.hybridprecoder.io.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  @TempDir Path folder;
  private final Cache cache = new Cache();

  private Object of(int key, Path... files) {
    return cache.get(Object.class, List.of(key), Object::new, any -> Stream.of(files));
  }

  @Test
  void aValueLastsUntilItsFileOrItsFolderChanges() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "1");
    FileTime written = Files.getLastModifiedTime(file);
    Object first = of(0, file, folder);
    assertThat(of(0, file, folder)).isSameAs(first);
    Files.setLastModifiedTime(Files.writeString(file, "2"), written);
    Object second = of(0, file, folder);
    assertThat(second).isNotSameAs(first);
    Files.writeString(folder.resolve("b"), "");
    assertThat(of(0, file, folder)).isNotSameAs(second);
  }

  @Test
  void theValueThatWasUsedLongestAgoMakesRoom() {
    Object busy = of(0);
    Object idle = of(1);
    IntStream.rangeClosed(2, Cache.ENTRIES)
        .forEach(key -> assertThat(List.of(of(key), of(0))).endsWith(busy));
    assertThat(of(1)).isNotSameAs(idle);
  }
}
