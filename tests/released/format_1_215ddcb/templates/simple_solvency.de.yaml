# simple_solvency: Einfaches Solvenzmodell für Lebensversicherer
# Dies sind die Vorgaben des Modells. Ersetzen Sie sie durch Ihre eigenen Zahlen.

# Individuelle Parameter
asset_duration: 8.1                     # Aktivduration, DFI, Jahre, 0.5 bis 100
equity_quota: 5.1%                      # Aktien- und Immobilienquote, a, Anteil, 0% bis 100%
default_probability: 0.02%              # Ausfallwahrscheinlichkeit, pd, Anteil, 0.002% bis 30%
assets: 10000                           # Marktwert der Aktiva, Assets, Betrag, mindestens 0
asset_reserves: 1000                    # Aktivische Bewertungsreserven, ABWR, Betrag
equity_capital: 200                     # Eigenkapital, EK, Betrag, mindestens 0
capital_injection: 0                    # Kapitaleinschuss, INJ, Betrag
free_rfb: 300                           # Freie RfB, fr.RfB, Betrag, mindestens 0
terminal_bonus_fund: 150                # Schlussüberschussanteilfonds, SÜAF, Betrag, mindestens 0
liability_duration: 12                  # Passivduration, DVT, Jahre, 0.5 bis 100
unit_linked_quota: 10%                  # FLV-Quote, flv, Anteil, 0% bis 100%
guaranteed_rate: 3.3%                   # Mittlerer Rechnungszins, mrz, Satz, -2% bis 10%
technical_margin: 0.6%                  # Versicherungstechnische Marge, mVT, Satz, -5% bis 5%
participation: 85%                      # Beteiligungsquote, v, Anteil, 0% bis 100%
minimum_participation: auto             # Mindestbeteiligungsquote, vmin, Anteil, 0% bis 100%; 'auto' folgt den übrigen Eingaben
running_bonus_share: 50%                # Anteil laufender Überschussbeteiligung, lfd, Anteil, 0% bis 100%
tax_rate: 30%                           # Steuersatz, tax, Anteil, 0% bis 100%
running_yield: 4.01%                    # Laufende Durchschnittsverzinsung, rlfd, Satz, 0% bis 20%
new_business: true                      # Neugeschäft, NG, true | false

# Allgemeine Parameter
market_rate: 2.66%                      # Marktzins, r, Satz, -5% bis 20%
op_risk_factor: 2%                      # Faktor für das operative Risiko, oprisk, Anteil, 0% bis 20%
shareholder_horizon: 10                 # Anlagedauer der Aktionäre, rlzVU, Jahre, 1 bis 100
loss_given_default: 50%                 # Verlustquote bei Ausfall, LGD, Anteil, 0% bis 100%
equity_drift: 6%                        # Überrendite der Aktien, mAktie, Satz, -20% bis 30%
equity_volatility: 20%                  # Aktienvolatilität, σAktie, Anteil, 0% bis 100%
technical_risk_factor: 0.5%             # Faktor für das versicherungstechnische Risiko, vtrisk, Satz, 0% bis 5%
rate_volatility: 0.8%                   # Zinsvolatilität, σZins, Satz, 0% bis 5%
cost_of_capital: 6%                     # Kapitalkostensatz, coc, Satz, 0% bis 30%
lapse_min: 5%                           # Minimale Stornoquote, smin, Anteil, 0% bis 100%
lapse_max: 25%                          # Maximale Stornoquote, smax, Anteil, 0% bis 100%
lapse_threshold: 3%                     # Stornoschwelle, μVNO, Satz, -20% bis 20%
lapse_smoothing: 2%                     # Glättung der Stornoquote, σVNO, Satz, 0% bis 20%
mean_reversion: 5%                      # Mean Reversion, mr, Anteil, 0% bis 100%
ufr: 3.5%                               # Langfristiges Zinsniveau, ufr, Satz, 0% bis 20%
market_participation: 90%               # Beteiligungsquote des Marktes, vMarkt, Anteil, 0% bis 100%
growth_sensitivity: 10                  # Sensitivität des Wachstums zur Gesamtverzinsung, gvzsensi, Zahl, 0 bis 100
hidden_loss_factor: 5%                  # Faktor für maximale Stille Lasten, fMSL, Anteil, 0% bis 100%
base_discount: 6%                       # Sockelzins des Puffer-Puts, δBasis, Satz, 0% bis 50%
technical_volatility: 1%                # Versicherungstechnische Volatilität, σ(VT), Satz, 0% bis 20%
buffer_smoothing: 10%                   # Glättung des Startpuffers, σx, Anteil, 0% bis 100%
option: buffer_put                      # Formel für den Put, Option, buffer_put | exchange_option
separate_sources: true                  # Getrennte Gewinnquellen, OC→A, true | false
credit_equity_correlation: 0            # Korrelation von Kredit- und Aktienrisiko, ρ(Kredit,AI), Zahl, -1 bis 1

# Marktbewegungen
rate_shift: 0%                          # Verschiebung des Marktzinses, ∆r(Markt), Satz, -10% bis 20%
equity_shift: 0%                        # Kursänderung der Aktien und Immobilien, ∆Kurs, Anteil, mindestens -100%
spread_shift: 0%                        # Verschiebung der Kreditspreads, ∆Spread, Satz, -10% bis 20%
