# simple_solvency: Simple solvency model for life insurers
# These are the model's defaults. Replace them with your own figures.

# The insurer
asset_duration: 8.1                     # Asset duration, DFI, years, 0.5 to 100
equity_quota: 5.1%                      # Equity and property quota, a, share, 0% to 100%
default_probability: 0.02%              # Probability of default, pd, share, 0.002% to 30%
assets: 10000                           # Market value of the assets, Assets, money, at least 0
asset_reserves: 1000                    # Hidden reserves in the assets, ABWR, money
equity_capital: 200                     # Equity capital, EK, money, at least 0
capital_injection: 0                    # Capital injection, INJ, money
free_rfb: 300                           # Free bonus reserve, fr.RfB, money, at least 0
terminal_bonus_fund: 150                # Terminal bonus fund, SÜAF, money, at least 0
liability_duration: 12                  # Liability duration, DVT, years, 0.5 to 100
unit_linked_quota: 10%                  # Unit-linked quota, flv, share, 0% to 100%
guaranteed_rate: 3.3%                   # Mean guaranteed rate, mrz, rate, -2% to 10%
technical_margin: 0.6%                  # Technical margin, mVT, rate, -5% to 5%
participation: 85%                      # Participation rate, v, share, 0% to 100%
minimum_participation: auto             # Participation rate under stress, vmin, share, 0% to 100%; 'auto' follows the other inputs
running_bonus_share: 50%                # Share of running bonuses, lfd, share, 0% to 100%
tax_rate: 30%                           # Tax rate, tax, share, 0% to 100%
running_yield: 4.01%                    # Running yield, rlfd, rate, 0% to 20%
new_business: true                      # New business, NG, true | false

# General parameters
market_rate: 2.66%                      # Market rate, r, rate, -5% to 20%
op_risk_factor: 2%                      # Operational risk factor, oprisk, share, 0% to 20%
shareholder_horizon: 10                 # Shareholders' horizon, rlzVU, years, 1 to 100
loss_given_default: 50%                 # Loss given default, LGD, share, 0% to 100%
equity_drift: 6%                        # Excess return of equities, mAktie, rate, -20% to 30%
equity_volatility: 20%                  # Equity volatility, σAktie, share, 0% to 100%
technical_risk_factor: 0.5%             # Technical risk factor, vtrisk, rate, 0% to 5%
rate_volatility: 0.8%                   # Rate volatility, σZins, rate, 0% to 5%
cost_of_capital: 6%                     # Cost-of-capital rate, coc, rate, 0% to 30%
lapse_min: 5%                           # Lowest lapse rate, smin, share, 0% to 100%
lapse_max: 25%                          # Highest lapse rate, smax, share, 0% to 100%
lapse_threshold: 3%                     # Lapse threshold, μVNO, rate, -20% to 20%
lapse_smoothing: 2%                     # Smoothing of the lapse rate, σVNO, rate, 0% to 20%
mean_reversion: 5%                      # Mean reversion, mr, share, 0% to 100%
ufr: 3.5%                               # Long-term rate, ufr, rate, 0% to 20%
market_participation: 90%               # Participation rate of the market, vMarkt, share, 0% to 100%
growth_sensitivity: 10                  # Sensitivity of growth to the total yield, gvzsensi, number, 0 to 100
hidden_loss_factor: 5%                  # Factor for allowed hidden losses, fMSL, share, 0% to 100%
base_discount: 6%                       # Base discount rate of the buffer put, δBasis, rate, 0% to 50%
technical_volatility: 1%                # Technical volatility, σ(VT), rate, 0% to 20%
buffer_smoothing: 10%                   # Smoothing of the buffer, σx, share, 0% to 100%
option: buffer_put                      # Formula for the put, Option, buffer_put | exchange_option
separate_sources: true                  # Separate sources of profit, OC→A, true | false
credit_equity_correlation: 0            # Correlation of credit and equity risk, ρ(Kredit,AI), number, -1 to 1

# Market moves
rate_shift: 0%                          # Shift of the market rate, ∆r(Markt), rate, -10% to 20%
equity_shift: 0%                        # Change in equity and property prices, ∆Kurs, share, at least -100%
spread_shift: 0%                        # Shift of the credit spreads, ∆Spread, rate, -10% to 20%
