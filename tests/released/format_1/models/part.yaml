axes: {risk: [market, life]}
inputs: {x: 1, company: 1}
nodes: {mod: x * company}
