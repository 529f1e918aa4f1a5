# The paper calibrates to the end of 2015. These are the liquid points of EIOPA's euro curve of
# 31 December 2015, with that month's UFR and VA.
name: curve
title: {en: Risk-free curve, de: Risikofreie Zinskurve}
extends: risk_free_curve

inputs:
  maturities: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20]
  rates:
    default:
      [-0.157%, -0.129%, -0.038%, 0.096%, 0.232%, 0.381%, 0.526%, 0.667%, 0.801%, 0.921%,
       1.120%, 1.344%, 1.527%]
    example: true
  ufr: {default: 4.2%, example: true}
  volatility_adjustment: {default: 22 bp, example: true}
