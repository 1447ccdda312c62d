package org.hybridprecoder.backend.scs.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hybridprecoder.core.NoResultException;

/** SCS's WebAssembly build, from the npm package scs-solver. It has no semidefinite cone. */
final class WasmEngine implements Engine {
  private static final NodeProcess NODE = new NodeProcess();

  @Override
  public Optional<String> unavailable() {
    return NODE.unavailable();
  }

  @Override
  public Point solve(ConicProblem problem, Limits limits, Optional<Point> start)
      throws InterruptedException {
    Map<String, Object> request = new HashMap<>();
    request.put(
        "data",
        Map.of(
            "m",
            problem.offset.length,
            "n",
            problem.cost.length,
            "A_x",
            problem.values,
            "A_i",
            problem.rowIndices,
            "A_p",
            problem.columnStarts,
            "b",
            problem.offset,
            "c",
            problem.cost));
    request.put(
        "cone",
        Map.of(
            "z",
            problem.zeros,
            "l",
            problem.nonNegatives,
            "q",
            problem.secondOrder,
            "qsize",
            problem.secondOrder.size()));
    request.put(
        "settings",
        Map.of(
            "verbose",
            0,
            "scale",
            start.map(point -> point.scale).orElse(FIRST_SCALE),
            "epsAbs",
            limits.tolerance(),
            "epsRel",
            limits.tolerance(),
            "maxIters",
            limits.iterations(),
            "timeLimitSecs",
            limits.seconds(),
            "warmStart",
            start.isPresent()));
    start.ifPresent(
        point -> request.put("start", Map.of("x", point.x, "y", point.y, "s", point.s)));
    JsonNode reply = NODE.call(request);
    if (reply.has("error")) {
      throw new NoResultException("WebAssembly SCS failed: " + reply.get("error").asText());
    }
    Point point = new Point(problem);
    point.exitCode = reply.path("status").asInt();
    point.iterations = reply.path("iterations").asInt();
    point.scale = reply.path("scale").asDouble(FIRST_SCALE);
    // JSON writes NaN as null.
    Map.of("x", point.x, "y", point.y, "s", point.s)
        .forEach(
            (name, vector) ->
                Arrays.setAll(vector, i -> reply.path(name).path(i).asDouble(Double.NaN)));
    return point;
  }
}
