format: 1
title: Conveyor gearmotor

inputs:
  power:  {label: Load power, unit: kW, min: 0}
  speed:  {label: Output speed, unit: rpm, min: 0.1 rpm}
  load_class: {label: Load class, one_of: [U, M, H], default: U}
  hours:  {label: Hours a day, unit: h, max: 24 h}
  radius: {label: Sprocket pitch radius, unit: mm, optional: true}
  coupling: {one_of: [chain, v_belt], default: chain}

choices:
  motor:
    catalog: [gearmotors-sumitomo, gearmotors-nord-si]
    key: model
    columns: {frame: text, SF: number, P_motor: kW, n_out: rpm, T_out: N*m, Pro: N}

tables:
  load_factors:
    file: load-factors
    keys:
      load_class: exact
      hours_per_day: {match: up, unit: h}
    columns: {load_factor: number}
  couplings:
    keys: {coupling: exact}
    columns: {Cf: number}
    rows:
      - {coupling: chain, Cf: 1}
      - {coupling: v_belt, Cf: 1.5}

values:
  T_L:
    label: {en: Load torque, ja: 負荷トルク}
    formula: power / speed * 1 rad
    unit: N*m
  load_factor:
    formula: load_factors(load_class, hours).load_factor
  Pr:
    formula: T_L / radius
    unit: N

checks:
  output_speed:
    require: abs(motor.n_out / speed - 1) <= 5 %
  output_torque:
    require: T_L <= motor.T_out
  service_factor:
    label: Service factor
    require: motor.SF ≥ load_factor
    message: "Frame {motor.frame} has a service factor of {motor.SF}; this duty needs {load_factor}."
    source: Sumitomo gearmotor catalog, table B8
  radial_load:
    when: given(radius)
    require: Pr ≤ motor.Pro / couplings(coupling).Cf

rank:
  - minimize: motor.P_motor
  - minimize: motor.T_out · motor.SF

tests:
  - name: Chain conveyor, 24 hours a day
    inputs: {power: 1.3 kW, speed: 21.6 rpm, hours: 24 h, radius: 70 mm}
    selected: 2-4A100-EP-67
    values: {T_L: 574 N*m, load_factor: 1.2}
    rejected: {SK 1SI 75 i40 1.5kW: [output_speed, output_torque, service_factor, radial_load]}
    tolerance: 0.2 %
