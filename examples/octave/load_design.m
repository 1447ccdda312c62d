function worst = load_design(folder)
  % Loads a design in Octave or MATLAB, and recomputes its worst angle error bound in degrees.
  % It assumes isotropic elements.
  design = load(fullfile(folder, 'design.mat'));
  % Hyphens are not allowed in field names.
  text = regexprep(fileread(fullfile(folder, 'summary.json')), '([a-z])-([a-z])', '$1_$2');
  summary = jsondecode(text);
  scenario = summary.scenario;

  if isfield(design, 'F_RF')
    F = design.F_RF * design.F_BB;
  else
    F = design.F_opt;
  end
  % Below, a positive phase leads. The paper's convention has the conjugates.
  if ~isfield(design, 'physical')
    F = conj(F);
  end
  p = design.positions - mean(design.positions, 1);
  el = deg2rad(scenario.elevation_deg);
  snr = 10^(scenario.snr_db / 10) * scenario.user_antennas;

  worst = 0;
  for k = 1:numel(scenario.sector)
    edges = str2double(strsplit(scenario.sector{k}, '..'));
    az = deg2rad(linspace(edges(1), edges(2), 20001));
    a = exp(2i * pi * p * [cos(el) * cos(az); cos(el) * sin(az); sin(el) + 0 * az]);
    slope = 2i * pi * (p * [-cos(el) * sin(az); cos(el) * cos(az); 0 * az]) .* a;
    g = F.' * a;
    h = F.' * slope;
    t = sum(abs(h).^2, 1) - abs(sum(conj(g) .* h, 1)).^2 ./ sum(abs(g).^2, 1);
    worst = max(worst, rad2deg(1 / sqrt(2 * snr * min(t))));
  end
  fprintf('worst AEB %.9g deg; the summary has %.9g\n', worst, summary.worst_aeb_deg);
end
