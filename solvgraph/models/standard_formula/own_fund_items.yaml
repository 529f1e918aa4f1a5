# What counts as own funds besides the excess of assets over liabilities, and the tier of each item.
# The paper's company has none of these items.

extends: tiers.yaml

inputs:
  own_funds: {unit: money, label: {en: Own funds, de: Eigenmittel}}
  deferred_tax: {unit: money, label: {en: Deferred tax provision, de: Steuerrückstellung}}

  foreseeable_dividends:
    default: 0
    unit: money
    min: 0
    label: {en: Foreseeable dividends, de: Vorhersehbare Dividenden}
    source: DR Article 70(1)
    note:
      en: With other distributions and charges, own shares and any other deduction from tier 1.
      de: >-
        Mit sonstigen Ausschüttungen und Entgelten, eigenen Anteilen und jedem anderen Abzug von
        Tier 1.
    group: tiers
  restricted_tier_1:
    default: 0
    unit: money
    min: 0
    label: {en: Subordinated liabilities in tier 1, de: Nachrangige Verbindlichkeiten in Tier 1}
    source: DR Article 69(b)
    note: &among_liabilities
      en: At market value. They must also be included in other_liabilities.
      de: Zum Marktwert. Sie müssen auch in other_liabilities enthalten sein.
    group: tiers
  subordinated_tier_2:
    default: 0
    unit: money
    min: 0
    label: {en: Subordinated liabilities in tier 2, de: Nachrangige Verbindlichkeiten in Tier 2}
    source: DR Article 72(b)
    note: *among_liabilities
    group: tiers
  subordinated_tier_3:
    default: 0
    unit: money
    min: 0
    label: {en: Subordinated liabilities in tier 3, de: Nachrangige Verbindlichkeiten in Tier 3}
    source: DR Article 76(b)
    note: *among_liabilities
    group: tiers
  ancillary_tier_2:
    default: 0
    unit: money
    min: 0
    label: {en: Ancillary own funds in tier 2, de: Ergänzende Eigenmittel in Tier 2}
    source: DR Article 74
    group: tiers
  ancillary_tier_3:
    default: 0
    unit: money
    min: 0
    label: {en: Ancillary own funds in tier 3, de: Ergänzende Eigenmittel in Tier 3}
    source: DR Article 78
    group: tiers

nodes:
  net_tax_asset:
    formula: max(-deferred_tax, 0)
    unit: money
    label: {en: Net deferred tax asset, de: Latente Netto-Steueransprüche}
    source: DR Article 76(a)(iii)
  basic_own_funds:
    axes: [tier]
    formula:
      tier_1_unrestricted: own_funds - foreseeable_dividends - net_tax_asset
      tier_1_restricted: restricted_tier_1
      tier_2: subordinated_tier_2
      tier_3: subordinated_tier_3 + net_tax_asset
    unit: money
    label: {en: Basic own funds by tier, de: Basiseigenmittel je Tier}
    source: DR Articles 69, 70, 72 and 76
  ancillary_by_tier:
    axes: [tier]
    formula: {tier_1_unrestricted: 0, tier_1_restricted: 0, tier_2: ancillary_tier_2, tier_3: ancillary_tier_3}
    unit: money
    label: {en: Ancillary own funds by tier, de: Ergänzende Eigenmittel je Tier}
    source: DR Articles 74 and 78
  available: basic_own_funds + ancillary_by_tier
  available_mcr: basic_own_funds * (tier != "tier_3")

  subordinated_liabilities:
    formula: restricted_tier_1 + subordinated_tier_2 + subordinated_tier_3
    unit: money
    label: {en: Subordinated liabilities, de: Nachrangige Verbindlichkeiten}
    source: DIR Article 88
  ancillary_own_funds:
    formula: sum(ancillary_by_tier)
    unit: money
    label: {en: Ancillary own funds, de: Ergänzende Eigenmittel}
    source: DIR Article 89
  ineligible_own_funds:
    formula: sum(available - eligible)
    unit: money
    label: {en: Above the limits of the tiers, de: Über den Grenzen der Tiers}
    source: DR Article 82(1)
