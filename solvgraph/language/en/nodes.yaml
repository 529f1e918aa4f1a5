# The functions of formulas.

problems:
  asymmetric_covariance:
    cause: >-
      the covariance of minimum_variance is {above:.15g} for {row} with {column}, but {below:.15g} the
      other way round{where}
    remedy: Give both halves of the matrix the same figures.
  below_all_bands:
    cause: "{x:g} lies below the first band of {axis}{where}"
    remedy: Correct it, or add a band that starts low enough.
  built_in_function:
    cause: "'{name}' is a built-in function"
    remedy: Choose another name.
  crossed_bounds:
    cause: >-
      the lower bound of clip, {lower:.15g}, lies above the upper bound, {upper:.15g}{where}{figures}
    remedy: >-
      Write clip(x, lower, upper). If the bounds may cross, say with min and max which of them wins.
  division_by_zero:
    cause: its formula gives no finite number{where}, as it divides {a:.6g} by zero{figures}
    remedy: Check the inputs, or give that case a value of its own with if and else.
  function_name:
    cause: "'{name}' is no name"
    remedy: Use letters, digits and underscores.
  indefinite_covariance:
    cause: the covariance of minimum_variance has the negative eigenvalue {least:.6g}{where}
    remedy: Some mix would have a negative variance. Check the correlations.
  log_of_non_positive:
    cause: >-
      its formula gives no finite number{where}, as it takes the logarithm of {x:.6g}{figures}
    remedy: Check the inputs, or give that case a value of its own with if and else.
  mean_out_of_reach:
    cause: no mix reaches the mean {target:.15g}, as the highest is {highest:.15g}{where}
    remedy: Lower the target of minimum_variance.
  negative_square:
    cause: >-
      its formula gives no finite number{where}, as the square under quadratic_norm is {square:.6g}
    remedy: The matrix is not positive semi-definite. Check its correlations.
  no_parameters:
    cause: "'{name}' has no positional parameters"
    remedy: "Wrap it, as in lambda x, y: f(x, y)."
  no_such_label:
    cause: >-
      {label:f} is no label of the axis '{axis}'{where}{figures}
    remedy: Its labels are {labels}. Correct the input, or extend the axis.
  not_a_probability:
    cause: >-
      its formula gives no finite number{where}, as normal_quantile needs a probability above 0 and
      below 1, not {p:.15g}{figures}
    remedy: Check the inputs, or give that case a value of its own with if and else.
  overflow:
    cause: >-
      its formula gives no finite number{where}, as the exponent {x:.6g} is too large{figures}
    remedy: Check the units of the inputs. A rate of 3% is 0.03.
  points_out_of_order:
    cause: >-
      the points of interpolate must rise along '{axis}', but {point:.15g} at {label} follows
      {before:.15g}{where}
    remedy: Sort the points with their values in rising order, and give each point one value.
  power_of_negative:
    cause: >-
      its formula gives no finite number{where}, as it raises the negative number {a:.6g} to the
      fractional power {b:.15g}{figures}
    remedy: Check the inputs, or give that case a value of its own with if and else.
  power_of_zero:
    cause: >-
      its formula gives no finite number{where}, as it raises zero to the negative power
      {b:.6g}{figures}
    remedy: Check the inputs, or give that case a value of its own with if and else.
  root_of_negative:
    cause: >-
      its formula gives no finite number{where}, as it takes the square root of {x:.6g}{figures}
    remedy: Check the inputs, or give that case a value of its own with if and else.
  singular_matrix:
    cause: >-
      the matrix of solve is singular{where}, or so nearly that rounding would decide the solution.
      These rows along '{axis}' are zero or depend on each other: {rows}
    remedy: Remove or correct an equation that the others repeat or contradict.
  unit_clash:
    cause: "unit clash: {first} meets {second}"
    remedy: Correct the formula or the units of its terms.
