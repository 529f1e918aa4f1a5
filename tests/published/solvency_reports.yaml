# From insurers' Solvency and Financial Condition Reports, model-transcribed, in EUR thousand. A
# figure that is zero or not printed is left out. `pages` are those of the report's PDF, which for
# comparative figures is that of the year after.
returns:
  - company: Banco BPM Vita
    report: {year: 2024, pages: [88, 89]}
    figures: {market: 263383, default: 2557, life: 86220, health: 588, diversification: -54895,
      bscr: 297853, op_risk: 67008, lac_tp: -74133, lac_dt: -57502, scr: 233227,
      tp_guaranteed: 4608108, tp_fdb: 335134, tp_unit_linked: 1271421, capital_at_risk: 2274997,
      mcr_linear_life: 163565, mcr_linear: 163791, mcr_cap: 104952, mcr_floor: 58307, amcr: 6700,
      mcr: 104952}
  - company: Groupama Assicurazioni
    report: {year: 2024, pages: [80, 81]}
    figures: {market: 249791, default: 46156, life: 50376, health: 48746, non_life: 278151,
      diversification: -208413, bscr: 464808, op_risk: 58031, lac_tp: -8899, lac_dt: -69933,
      scr: 444007, tp_guaranteed: 1723055, tp_fdb: 29941, tp_unit_linked: 667941,
      capital_at_risk: 6687313, mcr_linear_life: 71553, mcr_linear: 307272, mcr_cap: 199803,
      mcr_floor: 111002, amcr: 8000, mcr: 199803}
  - company: Intesa Sanpaolo Assicurazioni Group
    report: {year: 2024, pages: [224]}
    figures: {market: 5161386, default: 457857, life: 5614782, health: 295156, non_life: 278992,
      diversification: -2976248, bscr: 8831924, op_risk: 546040, lac_tp: -4302887, lac_dt: -1213102,
      scr: 3861976}
  - company: Intesa Sanpaolo Assicurazioni
    report: {year: 2024, pages: [237, 238]}
    figures: {market: 4812078, default: 339881, life: 4803688, diversification: -2239495,
      bscr: 7716152, op_risk: 429600, lac_tp: -3974336, lac_dt: -995769, scr: 3175646,
      tp_guaranteed: 70838740, tp_fdb: 7030192, tp_unit_linked: 50766169, tp_other: 313310,
      capital_at_risk: 50846087, mcr_linear_life: 2652998, mcr_linear: 2653295, mcr_cap: 1429041,
      mcr_floor: 793911, amcr: 6200, mcr: 1429041}
  - company: Intesa Sanpaolo Protezione
    report: {year: 2024, pages: [247, 248]}
    figures: {market: 36528, default: 80303, health: 295156, non_life: 278992,
      diversification: -223064, bscr: 467914, op_risk: 45012, lac_dt: -123102, scr: 389824,
      mcr_linear: 203390, mcr_cap: 175421, mcr_floor: 97456, amcr: 2500, mcr: 175421}
  - company: UniCredit Allianz Vita
    report: {year: 2024, pages: [119, 121]}
    figures: {market: 498990, default: 150153, life: 352333, diversification: -261547, bscr: 739930,
      op_risk: 124734, lac_tp: -236456, lac_dt: -191489, scr: 438622, tp_guaranteed: 7458016,
      tp_fdb: 339753, tp_unit_linked: 20646459, tp_other: 120538, capital_at_risk: 31584840,
      mcr_linear_life: 427286, mcr_linear: 427280, mcr_cap: 197380, mcr_floor: 109656, amcr: 8000,
      mcr: 197380}
  - company: Credit Agricole Vita
    report: {year: 2024, pages: [70, 72]}
    figures: {market: 1107758, default: 9697, life: 951518, diversification: -435077, bscr: 1633897,
      op_risk: 164239, lac_tp: -636066, lac_dt: -126272, scr: 1035798, tp_guaranteed: 14041920,
      tp_fdb: 921758, tp_unit_linked: 8597760, capital_at_risk: 6226365, mcr_linear_life: 536162,
      mcr_linear: 536162, mcr_cap: 466109, mcr_floor: 258950, amcr: 4000, mcr: 466109}
  - company: Zurich Investments Life
    report: {year: 2024, pages: [69, 70]}
    figures: {market: 430862, default: 18132, life: 276661, diversification: -152482, bscr: 573174,
      op_risk: 35655, lac_tp: -128106, lac_dt: -92539, scr: 388184, tp_guaranteed: 4105978,
      tp_fdb: 283064, tp_unit_linked: 5530993, capital_at_risk: 23233569, mcr_linear_life: 192182,
      mcr_linear: 192182, mcr_cap: 174683, mcr_floor: 97046, amcr: 4000, mcr: 174683}
  - company: Net Insurance
    report: {year: 2024, pages: [172, 173]}
    figures: {market: 22302, default: 6054, health: 9665, non_life: 44971, diversification: -22758,
      bscr: 60233, op_risk: 5412, lac_dt: -8662, scr: 56983, mcr_linear: 23614, mcr_cap: 25642,
      mcr_floor: 14246, amcr: 3700, mcr: 23614}
  - company: Net Insurance Life
    report: {year: 2024, pages: [181, 182]}
    figures: {market: 7319, default: 5308, life: 25116, health: 3181, diversification: -9929,
      bscr: 30995, op_risk: 3497, lac_dt: -8278, scr: 26214, tp_other: 114234,
      capital_at_risk: 5199511, mcr_linear_life: 6039, mcr_linear: 6039, mcr_cap: 11796,
      mcr_floor: 6553, amcr: 3700, mcr: 6553}
  - company: Athora Italia
    report: {year: 2025, pages: [153, 154]}
    figures: {market: 141241, default: 33006, life: 157699, diversification: -82993, bscr: 248953,
      op_risk: 22693, lac_tp: -61646, lac_dt: -9250, scr: 200750, tp_guaranteed: 4411248,
      tp_fdb: 97698, tp_unit_linked: 640129, tp_other: 21091, capital_at_risk: 1872538,
      mcr_linear_life: 164370, mcr_linear: 164370, mcr_cap: 90338, mcr_floor: 50188, amcr: 4000,
      mcr: 90338}
  - company: Banco BPM Vita
    report: {year: 2025, pages: [101, 102]}
    figures: {market: 374191, default: 4504, life: 149397, health: 520, diversification: -90860,
      bscr: 437752, op_risk: 73310, lac_tp: -123984, lac_dt: -82043, scr: 305034,
      tp_guaranteed: 5305443, tp_fdb: 503281, tp_unit_linked: 1086958, capital_at_risk: 2165744,
      mcr_linear_life: 179255, mcr_linear: 179420, mcr_cap: 137265, mcr_floor: 76259, amcr: 6700,
      mcr: 137265}
  - company: Credit Agricole Vita
    report: {year: 2025, pages: [72, 74]}
    figures: {market: 1467105, default: 3952, life: 1022431, diversification: -505347,
      bscr: 1988141, op_risk: 131691, lac_tp: -1026389, lac_dt: -127828, scr: 965615,
      tp_guaranteed: 14819487, tp_fdb: 1255825, tp_unit_linked: 8494785, tp_other: 374,
      capital_at_risk: 5550293, mcr_linear_life: 546375, mcr_linear: 546375, mcr_cap: 434527,
      mcr_floor: 241404, amcr: 4000, mcr: 434527}
  - company: Zurich Investments Life
    report: {year: 2025, pages: [69, 70]}
    figures: {market: 456710, default: 25130, life: 320075, diversification: -173811, bscr: 628104,
      op_risk: 44969, lac_tp: -184054, lac_dt: -117365, scr: 371654, tp_guaranteed: 4016140,
      tp_fdb: 360788, tp_unit_linked: 5941706, capital_at_risk: 27735487, mcr_linear_life: 190843,
      mcr_linear: 190843, mcr_cap: 167244, mcr_floor: 92914, amcr: 4000, mcr: 167244}
modules:
  - company: Groupama Assicurazioni
    report: {year: 2024, pages: [42]}
    module: life
    total: 60130
    charges: {mortality: 6043, longevity: 3809, disability: 0, expense: 23419, revision: 0,
      lapse: 37270, catastrophe: 12604}
  - company: Groupama Assicurazioni
    report: {year: 2023, pages: [42]}
    module: life
    total: 57647
    charges: {mortality: 5395, longevity: 2003, disability: 0, expense: 18182, revision: 0,
      lapse: 40017, catastrophe: 12055}
  - company: Athora Italia
    report: {year: 2025, pages: [88]}
    module: life
    total: 133543
    charges: {mortality: 19772, longevity: 2165, disability: 0, expense: 21736, revision: 0,
      lapse: 117974, catastrophe: 1708}
  - company: Athora Italia
    report: {year: 2024, pages: [88]}
    module: life
    total: 97679
    charges: {mortality: 15093, longevity: 3616, disability: 0, expense: 23119, revision: 0,
      lapse: 80465, catastrophe: 1585}
  - company: Athora Italia
    report: {year: 2025, pages: [88]}
    module: life
    total: 157699
    charges: {mortality: 24423, longevity: 1288, disability: 0, expense: 21785, revision: 0,
      lapse: 142014, catastrophe: 1861}
  - company: Athora Italia
    report: {year: 2024, pages: [88]}
    module: life
    total: 114649
    charges: {mortality: 18799, longevity: 2498, disability: 0, expense: 23607, revision: 0,
      lapse: 97258, catastrophe: 1722}
  - company: Intesa Sanpaolo Assicurazioni Group
    report: {year: 2024, pages: [206]}
    module: market
    total: 2505619.6
    charges: {interest: 369010.3, equity: 940314.2, property: 133041.8, spread: 1357962,
      concentration: 249953.5, currency: 540870.4}
  - company: Intesa Sanpaolo Assicurazioni Group
    report: {year: 2023, pages: [206]}
    module: market
    total: 2055271.9
    charges: {interest: 137262.7, equity: 826410.5, property: 135411.3, spread: 1028913.9,
      concentration: 0, currency: 538387.4}
  - company: Intesa Sanpaolo Assicurazioni Group
    report: {year: 2024, pages: [206]}
    module: life
    total: 2795732.4
    charges: {mortality: 210090.6, longevity: 96006.6, disability: 0, expense: 408499.7,
      revision: 0, lapse: 2503567.1, catastrophe: 80834.6}
  - company: Intesa Sanpaolo Assicurazioni Group
    report: {year: 2023, pages: [206]}
    module: life
    total: 3158835.9
    charges: {mortality: 245381.3, longevity: 101922.9, disability: 0, expense: 448724.8,
      revision: 0, lapse: 2842554.5, catastrophe: 76105.4}
  - company: Intesa Sanpaolo Assicurazioni
    report: {year: 2024, pages: [207]}
    module: market
    total: 2326691.1
    charges: {interest: 316715.4, equity: 954459.9, property: 127747, spread: 1238712.2,
      concentration: 249953.5, currency: 393785.2}
  - company: Intesa Sanpaolo Assicurazioni
    report: {year: 2023, pages: [207]}
    module: market
    total: 1940219.9
    charges: {interest: 121465.1, equity: 887643.1, property: 130403.1, spread: 919564.2,
      concentration: 0, currency: 405157.4}
  - company: Intesa Sanpaolo Assicurazioni
    report: {year: 2024, pages: [207]}
    module: life
    total: 2252464
    charges: {mortality: 188153.1, longevity: 54880.9, disability: 0, expense: 316638.7,
      revision: 0, lapse: 2026604.8, catastrophe: 72604.6}
  - company: Intesa Sanpaolo Assicurazioni
    report: {year: 2023, pages: [207]}
    module: life
    total: 2672681.5
    charges: {mortality: 225172.8, longevity: 61375.4, disability: 0, expense: 359153.5,
      revision: 0, lapse: 2419914.1, catastrophe: 73526.3}
  - company: Intesa Sanpaolo Protezione
    report: {year: 2024, pages: [208]}
    module: market
    total: 36528.1
    charges: {interest: 26944.9, equity: 409.6, property: 690, spread: 23979.5, concentration: 0,
      currency: 35}
  - company: Intesa Sanpaolo Protezione
    report: {year: 2023, pages: [208]}
    module: market
    total: 24532.6
    charges: {interest: 14621.5, equity: 179.2, property: 0, spread: 19549.4, concentration: 0,
      currency: 34.5}
  - company: Intesa Sanpaolo Protezione
    report: {year: 2024, pages: [208]}
    module: health
    total: 295155.5
    charges: {nslt: 294037.6, slt: 0, catastrophe: 4351.5}
  - company: Intesa Sanpaolo Protezione
    report: {year: 2023, pages: [208]}
    module: health
    total: 107540.5
    charges: {nslt: 106849.8, slt: 0, catastrophe: 2641.2}
