format: 1
title: The nine checks of a cycloidal reducer, for made-up catalogs that list every rating in the row

inputs:
  cycle:
    columns: {time: {unit: s}, speed: {unit: rpm}, torque: {unit: N*m}}
  emergency_torque: {unit: N*m}
  Pr: {unit: N}
  Pa: {unit: N}
  Pr_out: {unit: N}
  Cf: {}
  Fs1: {}

choices:
  reducer:
    catalog: reducers
    columns:
      {T0: N*m, n_max: rpm, n_50: rpm, n_100: rpm, T_peak: N*m, T_emergency: N*m, Pro: N, Pao: N, Lf: number, Pro_out: N}

values:
  running: sum(if(cycle.speed > 0, cycle.time, 0))
  n_E: sum(cycle.time * cycle.speed) / running
  T_E: (sum(cycle.time * cycle.speed * cycle.torque^(10/3)) / sum(cycle.time * cycle.speed))^0.3
  T_OE: (600 rpm / max(n_E, 600 rpm))^0.3 * reducer.T0
  ED: running / sum(cycle.time)

checks:
  rated_torque: T_OE ≥ T_E
  max_speed: max(cycle.speed) ≤ reducer.n_max
  mean_speed: n_E ≤ if(ED ≤ 50 %, reducer.n_50, reducer.n_100)
  peak_torque: max(cycle.torque) ≤ reducer.T_peak
  emergency_torque: emergency_torque ≤ reducer.T_emergency
  input_radial_load: Pr ≤ reducer.Pro / (reducer.Lf · Cf · Fs1)
  input_thrust_load: Pa ≤ reducer.Pao / (Cf · Fs1)
  input_combined_load: (Pr · reducer.Lf / reducer.Pro + Pa / reducer.Pao) · Cf · Fs1 ≤ 1
  output_radial_load: Pr_out ≤ reducer.Pro_out / (Cf · Fs1)

rank:
  - minimize: reducer.T0
