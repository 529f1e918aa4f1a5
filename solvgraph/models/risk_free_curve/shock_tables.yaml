# The legal sizes of the rate shocks. Between the tenors listed they are linear, and beyond the last
# they stay as they are. Those of 2027 are taken from a secondary source.

axes:
  tenor_2016:
    label: {en: Term in the table of 2016, de: Laufzeit in der Tabelle von 2016}
    labels: [
      1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
      11, 12, 13, 14, 15, 16, 17, 18, 19, 20,
      90,
    ]
  tenor_2027:
    label: {en: Term in the table of 2027, de: Laufzeit in der Tabelle von 2027}
    labels: [
      1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
      11, 12, 13, 14, 15, 16, 17, 18, 19, 20,
      21, 22, 23, 24, 25, 26, 27, 28, 29, 30,
      31, 32, 33, 34, 35, 36, 37, 38, 39, 40,
      41, 42, 43, 44, 45, 46, 47, 48, 49, 50,
      60, 90,
    ]
  floor_tenor:
    labels: [7, 20]
    label: {en: Term of the floor, de: Laufzeit der Untergrenze}

nodes:
  rise_2016:
    axes: [tenor_2016]
    formula: [
      70%, 70%, 64%, 59%, 55%, 52%, 49%, 47%, 44%, 42%,
      39%, 37%, 35%, 34%, 33%, 31%, 30%, 29%, 27%, 26%,
      20%,
    ]
    unit: share
    label: {en: Relative rise since 2016, de: Relativer Anstieg seit 2016}
    source: DR Article 166(1)
    group: shock_sizes
  fall_2016:
    axes: [tenor_2016]
    formula: [
      75%, 65%, 56%, 50%, 46%, 42%, 39%, 36%, 33%, 31%,
      30%, 29%, 28%, 28%, 27%, 28%, 28%, 28%, 29%, 29%,
      20%,
    ]
    unit: share
    label: {en: Relative fall since 2016, de: Relativer Rückgang seit 2016}
    source: DR Article 167(1)
    group: shock_sizes
  smallest_rise:
    formula: 1%
    unit: rate
    label: {en: Smallest rise since 2016, de: Mindestanstieg seit 2016}
    source: DR Article 166(2)
    group: shock_sizes

  # From 50 years on, the relative part goes linearly to 20% at 90, the absolute part to 0 at 60.
  relative_rise_2027:
    axes: [tenor_2027]
    formula: [
      61%, 53%, 49%, 46%, 45%, 41%, 37%, 34%, 32%, 30%,
      30%, 30%, 30%, 29%, 28%, 28%, 27%, 26%, 26%, 25%,
      25%, 24%, 24%, 23%, 22%, 22%, 21%, 21%, 20%, 20%,
      20%, 20%, 20%, 20%, 20%, 20%, 21%, 21%, 21%, 21%,
      21%, 21%, 21%, 21%, 21%, 21%, 21%, 21%, 21%, 21%,
      20.75%, 20%,
    ]
    unit: share
    symbol: s_up
    label: {en: Relative rise from 2027, de: Relativer Anstieg ab 2027}
    source: DR Article 166, as amended
    group: shock_sizes
  absolute_rise_2027:
    axes: [tenor_2027]
    formula: [
      2.14%, 1.86%, 1.72%, 1.61%, 1.58%, 1.44%, 1.3%, 1.19%, 1.12%, 1.05%,
      1.05%, 1.05%, 1.05%, 1.02%, 0.98%, 0.98%, 0.95%, 0.91%, 0.91%, 0.88%,
      0.87%, 0.85%, 0.82%, 0.8%, 0.78%, 0.76%, 0.74%, 0.72%, 0.7%, 0.69%,
      0.7%, 0.71%, 0.71%, 0.71%, 0.71%, 0.72%, 0.72%, 0.72%, 0.73%, 0.73%,
      0.74%, 0.74%, 0.75%, 0.75%, 0.75%, 0.75%, 0.75%, 0.74%, 0.74%, 0.73%,
      0%, 0%,
    ]
    unit: rate
    symbol: b_up
    label: {en: Absolute rise from 2027, de: Absoluter Anstieg ab 2027}
    source: DR Article 166, as amended
    group: shock_sizes
  relative_fall_2027:
    axes: [tenor_2027]
    formula: [
      58%, 51%, 44%, 40%, 40%, 38%, 37%, 38%, 39%, 40%,
      41%, 42%, 43%, 44%, 45%, 47%, 48%, 49%, 49%, 50%,
      49%, 50%, 51%, 51%, 52%, 52%, 53%, 53%, 53%, 53%,
      53%, 53%, 54%, 54%, 54%, 54%, 55%, 55%, 56%, 57%,
      57%, 58%, 59%, 61%, 62%, 62%, 63%, 64%, 64%, 65%,
      53.75%, 20%,
    ]
    unit: share
    symbol: s_down
    label: {en: Relative fall from 2027, de: Relativer Rückgang ab 2027}
    source: DR Article 167, as amended
    group: shock_sizes
  absolute_fall_2027:
    axes: [tenor_2027]
    formula: [
      1.16%, 0.99%, 0.83%, 0.74%, 0.71%, 0.67%, 0.63%, 0.62%, 0.61%, 0.61%,
      0.6%, 0.6%, 0.59%, 0.58%, 0.57%, 0.56%, 0.55%, 0.54%, 0.52%, 0.5%,
      0.49%, 0.49%, 0.48%, 0.48%, 0.47%, 0.46%, 0.45%, 0.44%, 0.42%, 0.41%,
      0.4%, 0.39%, 0.37%, 0.36%, 0.35%, 0.34%, 0.33%, 0.32%, 0.31%, 0.3%,
      0.29%, 0.28%, 0.27%, 0.26%, 0.25%, 0.23%, 0.22%, 0.21%, 0.19%, 0.18%,
      0%, 0%,
    ]
    unit: rate
    symbol: b_down
    label: {en: Absolute fall from 2027, de: Absoluter Rückgang ab 2027}
    source: DR Article 167, as amended
    group: shock_sizes
  ufr_shock:
    formula: 15 bp
    unit: rate
    label: {en: Shock of the UFR from 2027, de: Schock der UFR ab 2027}
    source: DR Article 166(2a), as amended
    group: shock_sizes
  rate_floor_2027:
    axes: [floor_tenor]
    formula: [-1.25%, -0.893%]
    unit: rate
    label: {en: Floor of fallen rates from 2027, de: Untergrenze gefallener Zinsen ab 2027}
    source: DR Article 167(1), as amended
    group: shock_sizes

  relative_rise:
    formula: interpolate(term, tenor_2027, relative_rise_2027)
    unit: share
    label: {en: Relative rise at each term, de: Relativer Anstieg je Laufzeit}
    source: DR Article 166, as amended
    group: shock_sizes
  absolute_rise:
    formula: interpolate(term, tenor_2027, absolute_rise_2027)
    unit: rate
    label: {en: Absolute rise at each term, de: Absoluter Anstieg je Laufzeit}
    source: DR Article 166, as amended
    group: shock_sizes
  relative_fall:
    formula: interpolate(term, tenor_2027, relative_fall_2027)
    unit: share
    label: {en: Relative fall at each term, de: Relativer Rückgang je Laufzeit}
    source: DR Article 167, as amended
    group: shock_sizes
  absolute_fall:
    formula: interpolate(term, tenor_2027, absolute_fall_2027)
    unit: rate
    label: {en: Absolute fall at each term, de: Absoluter Rückgang je Laufzeit}
    source: DR Article 167, as amended
    group: shock_sizes
  down_floor:
    formula: interpolate(term, floor_tenor, rate_floor_2027)
    unit: rate
    label: {en: Floor at each term, de: Untergrenze je Laufzeit}
    source: DR Article 167(1), as amended
    group: shock_sizes
