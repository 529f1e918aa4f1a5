# What bears on a charge and is not read, or not there. Each warning names the rows that it affects.

extends: [names.yaml, own_results.yaml]

axes:
  position: {distinct: [id]}

nodes:
  has_all_results: given(own_interest_up) and given(own_interest_down) and given(own_spread)
  is_modelled: pays and not has_all_results

checks:
  bonds_are_bullets:
    formula: sum_by(is_modelled and is_no_bullet, position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        Field 40 is not read: a sinking or defaulted bond is valued as if it paid in full at its maturity. Give
        its own results if that matters
      de: >-
        Feld 40 wird nicht gelesen: Eine Tilgungs- oder ausgefallene Anleihe wird bewertet, als zahle sie alles
        bei Fälligkeit. Falls das ins Gewicht fällt, bitte eigene Ergebnisse angeben
  coupons_are_known:
    formula: sum_by(is_modelled and has_unknown_coupons, position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        Field 32 says inflation-linked, or variable without a date ahead in field 43 or 143. The current coupon
        is taken as fixed. Give its own results if that matters
      de: >-
        Feld 32 nennt eine Inflationsbindung, oder einen variablen Zins ohne künftiges Datum in Feld 43 oder
        143. Der laufende Kupon gilt als fest. Falls das ins Gewicht fällt, bitte eigene Ergebnisse angeben
  options_are_calls:
    formula: sum_by(is_modelled and has_other_option, position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        Of fields 42 to 44 only an issuer's call with a date is read. A put, cap or floor is passed over. Give
        its own results if that matters
      de: >-
        Aus den Feldern 42 bis 44 wird nur ein datiertes Kündigungsrecht des Emittenten gelesen. Put, Cap oder
        Floor bleiben außer Acht. Falls das ins Gewicht fällt, bitte eigene Ergebnisse angeben
  redemptions_are_at_par:
    formula: >-
      sum_by(is_modelled and ((given(tpt.redemption_rate) and not one_of(tpt.redemption_rate, 0, 1, 100)) or
      (is_called_by_issuer and given(tpt.strike) and not one_of(tpt.strike, 0, 1, 100))), position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        Fields 41 and 45 are not read: the bond is repaid or called at par. Give its own results if that matters
      de: >-
        Die Felder 41 und 45 werden nicht gelesen: Die Anleihe wird zu pari getilgt oder gekündigt. Falls das
        ins Gewicht fällt, bitte eigene Ergebnisse angeben
  frequencies_are_usual:
    formula: >-
      sum_by(is_modelled and given(coupon) and coupon != 0 and not one_of(tpt.frequency, 1, 2, 4, 12), position)
      == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: Field 38 names none of 1, 2, 4 and 12 coupons a year. More are taken as monthly, and others as yearly
      de: Feld 38 nennt nicht 1, 2, 4 oder 12 Kupons pro Jahr. Mehr gelten als monatlich, andere als jährlich
  bonds_run_to_maturity:
    formula: >-
      sum_by(is_modelled and not (resets or is_called_by_issuer) and given(tpt.expected_maturity) and
      given(tpt.maturity) and tpt.expected_maturity != tpt.maturity, position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        Field 143 is read only as the reset of a variable coupon. This row is valued to its legal maturity. Give
        its own results if that matters
      de: >-
        Feld 143 wird nur als Anpassungstermin eines variablen Kupons gelesen. Diese Zeile wird bis zur
        rechtlichen Fälligkeit bewertet. Falls das ins Gewicht fällt, bitte eigene Ergebnisse angeben
  coupons_are_paid_in_cash:
    formula: sum_by(is_modelled and given(tpt.payment_in_kind) and tpt.payment_in_kind != "0", position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        Field 146 is not read: interest in kind is valued as if the coupon were paid in cash. Give its own
        results if that matters
      de: >-
        Feld 146 wird nicht gelesen: Kapitalisierte Zinsen werden bewertet, als würde der Kupon bar gezahlt.
        Falls das ins Gewicht fällt, bitte eigene Ergebnisse angeben
  values_are_signed:
    formula: sum_by(given(tpt.side) and tpt.side == "L" and tpt.value > 0 and not is_leg, position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        Field 17b is not read: this liability has a positive value and counts as an asset. Give field 24 its
        sign
      de: >-
        Feld 17b wird nicht gelesen: Diese Verbindlichkeit hat einen positiven Wert und zählt als Anlage. Bitte
        Feld 24 mit Vorzeichen angeben
  supranationals_are_listed:
    formula: sum_by(instrument == "supranational" and kind == "corporate", position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        This issuer is not known as one that Article 180(2) exempts, and counts as a corporate. If it is one,
        give --set "positions.kind[ID]=supranational"
      de: >-
        Dieser Emittent ist nicht als nach Artikel 180(2) befreit bekannt und gilt als Unternehmen. Ist er
        befreit, bitte --set "positions.kind[ID]=supranational" angeben
  public_issuers_have_a_country:
    formula: >-
      sum_by(is_debt and not has_country and not is_listed_institution and (is_guaranteed or one_of(instrument,
      "sovereign", "regional")), position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        Field 52 names no country whose currency is known, and field 53 is not read. This public debt counts as
        corporate. Give its kind if it is in the own currency
      de: >-
        Feld 52 nennt kein Land mit bekannter Währung, und Feld 53 wird nicht gelesen. Diese öffentliche Schuld
        gilt als Unternehmensanleihe. Lautet sie auf die eigene Währung, bitte die Anlageart angeben
  ratings_are_steps:
    formula: >-
      sum_by((is_debt or is_leg or one_of(instrument, "cash", "deposit")) and given(tpt.agency_rating) and not
      given(tpt.credit_step) and not one_of(tpt.agency_rating, "NR", "N/A", "-"), position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: Field 112 is not read, and field 59 is empty, so this row counts as unrated. Give its rating
      de: >-
        Feld 112 wird nicht gelesen, und Feld 59 ist leer, daher gilt diese Zeile als ohne Rating. Bitte das
        Rating angeben
  equities_have_no_relief:
    formula: >-
      sum_by(instrument == "share" and ((given(tpt.participation) and tpt.participation == "1") or (kind ==
      "equity_type_2" and given(tpt.private_equity) and tpt.private_equity == "1")), position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        Fields 108 and 134 are not read, as only the insurer can show that Article 168a or 171 is met. The share
        takes the full charge unless you give its kind
      de: >-
        Die Felder 108 und 134 werden nicht gelesen, denn nur der Versicherer kann Artikel 168a oder 171
        nachweisen. Die Aktie trägt den vollen Stress, solange Sie keine Anlageart angeben
  loans_are_unsecured:
    formula: >-
      sum_by(is_debt and (tpt.cic_class == "84" or (given(tpt.collateral_status) and
      one_of(tpt.collateral_status, "1", "2", "3") and not (given(tpt.credit_step) and tpt.credit_step <= 6))),
      position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        Fields 138 and 139 are not read, and no field shows that a mortgage meets Article 191. The loan counts
        as unsecured unless you give its collateral and kind
      de: >-
        Die Felder 138 und 139 werden nicht gelesen, und kein Feld zeigt, dass eine Hypothek Artikel 191
        erfüllt. Das Darlehen gilt als unbesichert, solange Sie Sicherheit und Anlageart nicht angeben
  own_results_cover_the_rates:
    formula: >-
      sum_by(takes_results and not (pays or given(own_interest_up) or given(own_equity_type_1) or
      given(own_equity_type_2)), position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        Fields 97 and 98 are empty, and the row describes no payments, so it bears no interest risk. Give
        own_interest_up and own_interest_down
      de: >-
        Die Felder 97 und 98 sind leer, und die Zeile beschreibt keine Zahlungen, daher trägt sie kein
        Zinsrisiko. Bitte own_interest_up und own_interest_down angeben
  own_results_name_their_currency:
    formula: >-
      sum_by(takes_results and not is_foreign and ((tpt.scr_currency_up if given(tpt.scr_currency_up) else 0) !=
      0 or (tpt.scr_currency_down if given(tpt.scr_currency_down) else 0) != 0), position) == 0
    guards: [legs_of_deal]
    warning: true
    message:
      en: >-
        Fields 105a and 105b are not read for a row in the fund's own currency, nor are fields 29, 31 and 71.
        Give the row its foreign currency and own currency results
      de: >-
        Die Felder 105a und 105b werden bei einer Zeile in Fondswährung nicht gelesen, ebenso wenig die Felder
        29, 31 und 71. Bitte Fremdwährung und eigene Währungsergebnisse der Zeile angeben
