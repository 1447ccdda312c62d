package org.hybridprecoder.cli.internal;

import java.io.Writer;
import java.util.Objects;
import java.util.Optional;
import org.hybridprecoder.io.internal.job.Cache;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What the commands of one process share. It is a mixin of the root command.
 *
 * @param tables takes a result's table when standard output has its JSON; empty unless a worker's
 *     client wants both
 */
@Command
public record Session(Cache cache, Optional<Writer> tables) {
  public static final String NAME = "session";

  /** Of a process that runs one command. */
  public static final Session ALONE = new Session(Cache.NONE, Optional.empty());

  /** That of a command. */
  public static Session of(CommandSpec command) {
    return (Session) Objects.requireNonNull(command.root().mixins().get(NAME)).userObject();
  }
}
