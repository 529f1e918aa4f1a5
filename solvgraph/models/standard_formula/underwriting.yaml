# Section 3.1.2: life risk. Health and non-life, which the paper's company lacks, follow the law.

axes:
  lapse_scenario:
    labels: [up, down, mass]
    label: {en: Lapse scenario, de: Stornoszenario}

inputs:
  life_gross:
    default: life.total["gross"]
    unit: money
    min: 0
    label: {en: "Life risk, gross", de: VT Risiko Leben brutto}
    source: Figure 23
    group: underwriting
  life_net:
    default: life.net
    unit: money
    min: 0
    label: {en: "Life risk, net", de: VT Risiko Leben netto}
    source: Figure 23
    group: underwriting
  health_gross:
    default: health.total["gross"]
    unit: money
    min: 0
    label: {en: "Health risk, gross", de: VT Risiko Kranken brutto}
    source: DR Article 144
    group: underwriting
  health_net:
    default: health.net
    unit: money
    min: 0
    label: {en: "Health risk, net", de: VT Risiko Kranken netto}
    source: DR Article 144
    group: underwriting
  non_life_gross:
    default: non_life.total["gross"]
    unit: money
    min: 0
    label: {en: "Non-life risk, gross", de: VT Risiko Nichtleben brutto}
    source: DR Article 114
    group: underwriting
  non_life_net:
    default: non_life.net
    unit: money
    min: 0
    label: {en: "Non-life risk, net", de: VT Risiko Nichtleben netto}
    source: DR Article 114
    group: underwriting

use:
  life_lapse:
    model: scenarios.yaml
    label: {en: Life lapse risk, de: Stornorisiko Leben}
    axes: {scenario: lapse_scenario}
    with:
      stresses:
        up: life_stresses["lapse_up"]
        down: life_stresses["lapse_down"]
        mass: life_stresses["lapse_mass"]
    group: underwriting
  life:
    model: module.yaml
    label: {en: Life risk, de: VT Risiko Leben}
    axes: {risk: life_risk}
    with:
      charges:
        mortality: life_stresses["mortality"]
        longevity: life_stresses["longevity"]
        disability: life_stresses["disability"]
        expense: life_stresses["expense"]
        revision: life_stresses["revision"]
        lapse: life_lapse.charge
        catastrophe: life_stresses["catastrophe"]
      correlation: life_correlation
      gross: life_gross
    group: underwriting
  health_lapse:
    model: scenarios.yaml
    label: {en: SLT health lapse risk, de: Stornorisiko Kranken}
    axes: {scenario: lapse_scenario}
    with:
      stresses:
        up: health_stresses["lapse_up"]
        down: health_stresses["lapse_down"]
        mass: health_stresses["lapse_mass"]
    group: underwriting
  health_slt:
    model: aggregation.yaml
    label: {en: SLT health risk, de: Kranken nach Art der Leben}
    axes: {risk: health_slt_risk}
    with:
      charges:
        mortality: health_stresses["mortality"]
        longevity: health_stresses["longevity"]
        disability: health_stresses["disability"]
        expense: health_stresses["expense"]
        revision: health_stresses["revision"]
        lapse: health_lapse.charge
      correlation: health_slt_correlation
    group: underwriting
  health:
    model: module.yaml
    label: {en: Health risk, de: VT Risiko Kranken}
    axes: {risk: health_risk}
    with:
      charges:
        nslt: health_stresses["nslt"]
        slt: health_slt.total
        catastrophe: health_stresses["catastrophe"]
      correlation: health_correlation
      gross: health_gross
    group: underwriting
  non_life:
    model: module.yaml
    label: {en: Non-life risk, de: VT Risiko Nichtleben}
    axes: {risk: non_life_risk}
    with: {charges: non_life_stresses, correlation: non_life_correlation, gross: non_life_gross}
    group: underwriting

layout:
  titles:
    mass: {en: Mass lapse, de: Massenstorno}
