format: 1
rules: conveyor
title: {en: Stored request, ja: 保存した依頼}
inputs: {power: 1300 W, speed: 21.6, hours: 24 h, radius: 70 mm, coupling: V_BELT}
only: {motor: [2-4A100-EP-67]}
catalogs:
  motor: {file: gearmotors-sumitomo.csv, columns: {model: model}, decimal: point, duplicates: error}
