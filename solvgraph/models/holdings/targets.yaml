# The trades that reach a duration and an equity quota. Equities are scaled alike, and the bonds pay for
# that. Each bond is then scaled by exp(tilt × its duration / the longest), with the bonds' total kept. Of
# all mixes of that duration this is the nearest to the one held, in relative entropy, and none goes short.
title: {en: Target duration and equity quota, de: Zielduration und Zielaktienquote}

inputs:
  target_duration:
    default: held_duration
    unit: years
    label: {en: Target duration, de: Zielduration}
    note:
      en: By default what is held. Given, bonds are traded until asset_duration equals it.
      de: Vorgabe ist der Bestand. Ist sie angegeben, werden Anleihen gehandelt, bis asset_duration ihr gleicht.
  target_equity_quota:
    default: held_quota
    min: 0
    unit: share
    label: {en: Target equity quota, de: Zielaktienquote}
    note:
      en: By default what is held. Given, equities are traded against bonds until equity_quota equals it.
      de: >-
        Vorgabe ist der Bestand. Ist sie angegeben, werden Aktien gegen Anleihen gehandelt, bis equity_quota ihr
        gleicht.
  is_bond: {unit: number, label: {en: Is a bond or loan that can be traded, de: Ist eine handelbare Anleihe oder ein Darlehen}}
  class_holding: {unit: number}
  moved_value: {unit: money}
  rate_sensitivity: {unit: money}
  position_duration: {unit: years}
  is_equity: {unit: number}
  is_debt: {unit: number}

nodes:
  value:
    formula: class_holding * moved_value
    unit: money
    label: {en: Value before the targets, de: Marktwert vor den Zielvorgaben}
  sensitivity:
    formula: class_holding * rate_sensitivity
    unit: money
    label: {en: Loss per rise in rates before the targets, de: Verlust je Zinsanstieg vor den Zielvorgaben}
  total:
    formula: sum(value)
    unit: money
    label: {en: All positions, de: Alle Positionen}
  equities:
    formula: sum(value * is_equity)
    unit: money
    label: {en: Equities before the targets, de: Aktien vor den Zielvorgaben}
  debt:
    formula: sum(value * is_debt)
    unit: money
    label: {en: Bonds and loans before the targets, de: Anleihen und Darlehen vor den Zielvorgaben}
  held_duration:
    formula: sum(sensitivity) / debt if debt > 0 else 0
    unit: years
    label: {en: Duration before the targets, de: Duration vor den Zielvorgaben}
  held_quota:
    formula: equities / total if total > 0 else 0
    unit: share
    label: {en: Equity quota before the targets, de: Aktienquote vor den Zielvorgaben}
  purchase:
    formula: target_equity_quota * total - equities if given(target_equity_quota) and equities > 0 else 0
    unit: money
    label: {en: Equities bought, de: Gekaufte Aktien}
  bonds_left:
    formula: sum(value * is_bond) - purchase
    unit: money
    label: {en: Bonds after that purchase, de: Anleihen nach diesem Kauf}

  bond_duration:
    formula: position_duration * is_bond
    unit: years
    label: {en: Duration of the bond, de: Duration der Anleihe}
  relative_duration:
    formula: bond_duration / max(largest(bond_duration), 1)
    unit: number
    label: {en: Duration per the longest, de: Duration im Verhältnis zur längsten}
  steepest_tilt:
    formula: 200
    unit: number
    label: {en: Largest tilt, de: Größte Neigung}
    note:
      en: It leaves little but the longest bond, and overflows nothing.
      de: Sie lässt fast nur die längste Anleihe übrig, ohne Überlauf.
  tilt:
    root: tilted.duration - target_duration if can_tilt else tilt
    between: [-steepest_tilt, steepest_tilt]
    unit: number
    label: {en: Tilt towards long bonds, de: Neigung zu langen Anleihen}
  has_choice:
    formula: bonds_left > 0 and longest.duration - shortest.duration > 1e-6
    unit: number
    label: {en: The bonds differ in duration, de: Die Anleihen haben verschiedene Durationen}
  can_tilt:
    formula: has_choice and shortest.duration <= target_duration <= longest.duration
    unit: number
    label: {en: The duration can be reached, de: Die Duration ist erreichbar}

  equity_factor:
    formula: 1 + purchase / equities if equities > 0 else 1
    unit: number
    label: {en: Factor on the equities, de: Faktor auf die Aktien}
  factor:
    formula: >-
      (equity_factor if is_equity else tilted.factor if is_bond and bonds_left > 0 else 1) if
      given(target_duration) or given(target_equity_quota) else 1
    unit: number
    label: {en: Holding after per holding before the targets, de: Bestand nach je Bestand vor den Zielvorgaben}
  class_trades:
    formula: sum_by(value * (factor - 1), asset_class) if given(target_duration) or given(target_equity_quota) else 0
    unit: money
    label: {en: Bought for the targets, de: Für die Zielvorgaben gekauft}
  class_turnover:
    formula: >-
      sum_by(abs(value * (factor - 1)), asset_class) if given(target_duration) or given(target_equity_quota)
      else 0
    unit: money
    label: {en: Purchases plus sales for the targets, de: Käufe zuzüglich Verkäufe für die Zielvorgaben}

use:
  tilted: {model: tilt.yaml, with: {tilt: tilt}, inherit: true, label: {en: At the target, de: Beim Ziel}}
  shortest: {model: tilt.yaml, with: {tilt: -steepest_tilt}, inherit: true, label: {en: Shortest mix, de: Kürzeste Mischung}}
  longest: {model: tilt.yaml, with: {tilt: steepest_tilt}, inherit: true, label: {en: Longest mix, de: Längste Mischung}}

checks:
  quota_is_in_reach:
    formula: >-
      not given(target_equity_quota) or close(target_equity_quota * total, equities, total) or (equities > 0 and
      bonds_left > 0)
    guards: [factor]
    message:
      en: This equity quota is out of reach. It needs equities to buy more of, and bonds that pay for them
      de: Diese Aktienquote ist nicht erreichbar. Sie braucht Aktien zum Aufstocken und Anleihen, die sie bezahlen
  duration_is_in_reach:
    formula: >-
      not given(target_duration) or (shortest.duration <= target_duration <= longest.duration if has_choice else
      close(target_duration, longest.duration if bonds_left > 0 else held_duration, 1000))
    guards: [factor]
    message:
      en: No mix of the bonds that are held has this duration. Give one between the shortest and the longest
      de: >-
        Keine Mischung der gehaltenen Anleihen hat diese Duration. Bitte eine zwischen der kürzesten und der
        längsten angeben
