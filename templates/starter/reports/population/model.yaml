# yaml-language-server: $schema=../../model.schema.json
params:
  horizon: 2050

# Real figures to start from (see ../../README.md). Replace the files with your own.
inputs:
  start:       { file: start.csv,    kind: count, scale: 1000 }
  death_rates: { file: deaths.csv,   kind: rate, per: 100000 }
  birth_rates: { file: births.csv,   kind: rate, per: 1000 }
  migrants:    { file: migrants.csv, kind: flow }

outputs:
  life:
    step: life-table
    rates: death_rates
  projection:
    step: project
    start: start
    life_table: life
    fertility: birth_rates
    migration: migrants
    sex_ratio_at_birth: 1.05
    to: $horizon
  aged_ratio:
    formula: projection.population[sex=total, age=65+] / projection.population[sex=total, age=20-64]
