package org.hybridprecoder.readers.internal.matrix;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * What a design's own file says beside its matrices. Each of the first three is a variable of that
 * name with the value 1.
 *
 * @param switched its phases switch from pilot to pilot
 * @param physical its numbers are in the physical convention
 * @param lags its codes are for shifters that lag
 * @param ofLayout it was made for positions, so that the convention decided where its beams point
 */
public record Marks(boolean switched, boolean physical, boolean lags, boolean ofLayout) {
  private static final String SWITCHED = "switched";
  private static final String PHYSICAL = "physical";
  private static final String LAGS = "lags";

  static Marks of(Table table) {
    // Another program's variables may have these names too.
    boolean own = table.named("F_opt").or(() -> table.named("F_RF")).isPresent();
    Predicate<String> set =
        name ->
            own
                && table
                    .named(name)
                    .filter(
                        flag ->
                            flag.shape().length == 0
                                && flag.matrix().entries().at(0, 0).getReal() != 0)
                    .isPresent();
    return new Marks(
        set.test(SWITCHED),
        set.test(PHYSICAL),
        set.test(PHYSICAL) && set.test(LAGS),
        own && table.named("positions").isPresent());
  }

  /** The variables of those that are set. */
  public List<Variable> variables() {
    return Stream.of(switched ? SWITCHED : "", physical ? PHYSICAL : "", lags ? LAGS : "")
        .filter(name -> !name.isEmpty())
        .map(name -> new Variable(name, Variable.Type.INTEGER, ComplexMatrix.identity(1)))
        .toList();
  }
}
