"""The countries of EIOPA's curves. Their names and codes differ from one month to another."""

from solvgraph.graph_spec.values import spelling

# The codes of ISO 3166, the currency where the country issues it, and English and German names.
_COUNTRIES = """
    EU EUR Euro Eurozone EuroArea Euroraum
    AT AUT Austria Österreich
    AU AUS AUD Australia Australien
    BE BEL Belgium Belgien
    BG BGR BGN Bulgaria Bulgarien
    BR BRA BRL Brazil Brasilien
    CA CAN CAD Canada Kanada
    CH CHE CHF Switzerland Schweiz
    CL CHL CLP Chile
    CN CHN CNY China
    CO COL COP Colombia Kolumbien
    CY CYP Cyprus Zypern
    CZ CZE CZK Czechia CzechRepublic Tschechien
    DE DEU Germany Deutschland
    DK DNK DKK Denmark Dänemark
    EE EST Estonia Estland
    ES ESP Spain Spanien
    FI FIN Finland Finnland
    FR FRA France Frankreich
    GB GBR GBP UK UnitedKingdom GreatBritain Großbritannien VereinigtesKönigreich
    GR GRC Greece Griechenland
    HK HKG HKD HongKong
    HR HRV HRK Croatia Kroatien
    HU HUN HUF Hungary Ungarn
    IE IRL Ireland Irland
    IN IND INR India Indien
    IS ISL ISK Iceland Island
    IT ITA Italy Italien
    JP JPN JPY Japan
    KR KOR KRW Korea SouthKorea Südkorea
    LI LIE Liechtenstein
    LT LTU Lithuania Litauen
    LU LUX Luxembourg Luxemburg
    LV LVA Latvia Lettland
    MT MLT Malta
    MX MEX MXN Mexico Mexiko
    MY MYS MYR Malaysia
    NL NLD Netherlands Niederlande
    NO NOR NOK Norway Norwegen
    NZ NZL NZD NewZealand Neuseeland
    PL POL PLN Poland Polen
    PT PRT Portugal
    RO ROU RON Romania Rumänien
    RU RUS RUB Russia Russland
    SE SWE SEK Sweden Schweden
    SG SGP SGD Singapore Singapur
    SI SVN Slovenia Slowenien
    SK SVK Slovakia Slowakei
    TH THA THB Thailand
    TR TUR TRY Turkey Türkiye Türkei
    TW TWN TWD Taiwan
    US USA USD UnitedStates UnitedStatesOfAmerica VereinigteStaaten
    ZA ZAF ZAR SouthAfrica Südafrika
"""
_CODES = {
    spelling(word): words[0] for words in map(str.split, _COUNTRIES.splitlines()) for word in words
}
# A currency's code is its country's two letters and one more, and follows the country's own codes.
_CURRENCIES = {"EU": "EUR"} | {
    code: third
    for code, _, third, *_ in map(str.split, _COUNTRIES.strip().splitlines())
    if third.isupper() and third.startswith(code)
}


def country_code(word: str) -> str:
    """One code for all that stands for a country, such as 'Korea, South', 'KOR' and 'KRW'."""
    return _CODES.get(spelling(word.partition(",")[0]), spelling(word))


def currency_of(word: str) -> str | None:
    """The currency that a country issues or once issued."""
    return _CURRENCIES.get(country_code(word))
