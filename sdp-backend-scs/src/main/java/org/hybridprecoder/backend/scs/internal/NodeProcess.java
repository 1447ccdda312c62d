package org.hybridprecoder.backend.scs.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.hybridprecoder.core.NoResultException;
import org.jspecify.annotations.Nullable;

/**
 * The one Node child that runs worker.js. It starts on first use, starts again if it has died, and
 * takes one call at a time.
 */
final class NodeProcess {
  private final ReentrantLock lock = new ReentrantLock(true);
  private final ObjectMapper json = new ObjectMapper();
  private @Nullable Process process;

  /** Why the child cannot run; empty once it does. */
  Optional<String> unavailable() {
    if (NodeProcess.class.getResource("wasm/scs.wasm") == null) {
      return Optional.of(
          "WebAssembly SCS was not fetched at build time (install Node.js with npm; then 'mvn clean package')");
    }
    lock.lock();
    try {
      running();
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of("WebAssembly SCS needs Node.js on the PATH (" + e.getMessage() + ")");
    } finally {
      lock.unlock();
    }
  }

  JsonNode call(Map<String, Object> request) throws InterruptedException {
    lock.lockInterruptibly();
    try {
      Process child = running();
      BufferedWriter out = child.outputWriter(StandardCharsets.UTF_8);
      out.write(json.writeValueAsString(request) + "\n");
      out.flush();
      return reply(child);
    } catch (IOException e) {
      throw new NoResultException(
          "the Node process of WebAssembly SCS failed: " + e.getMessage(), e);
    } finally {
      lock.unlock();
    }
  }

  private Process running() throws IOException {
    if (process != null && process.isAlive()) {
      return process;
    }
    Path folder = Files.createTempDirectory("precoder-scs");
    List<Path> unpacked = new ArrayList<>();
    try {
      for (String resource : List.of("worker.js", "wasm/scs.js", "wasm/scs.wasm")) {
        try (InputStream in =
            Objects.requireNonNull(NodeProcess.class.getResourceAsStream(resource))) {
          unpacked.add(
              Files.write(folder.resolve(resource.replace("wasm/", "")), in.readAllBytes()));
        }
      }
      Process child =
          new ProcessBuilder("node", unpacked.get(0).toString())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      reply(child);
      process = child;
      return child;
    } finally {
      // The first reply says that Node has loaded the files.
      for (Path file : unpacked) {
        Files.delete(file);
      }
      Files.delete(folder);
    }
  }

  private JsonNode reply(Process child) throws IOException {
    String line = child.inputReader(StandardCharsets.UTF_8).readLine();
    if (line == null) {
      throw new IOException("node ended without a reply");
    }
    return json.readTree(line);
  }
}
