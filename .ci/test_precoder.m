% Runs matlab/precoder.m, which must be on the path, under Octave.

y = (0:7)' / 2;
setenv('HOME', tempname());
design = precoder('design', 'array', [0 * y, y, 0 * y], 'sector', {[-20 -5], [10 20.5]}, 'rf_chains', 1, ...
                  'switched', 1, 'shifter', 'lags', 'method', 'steered', 'out', '~/it''s $HOME');
assert(isfile(fullfile(getenv('HOME'), 'it''s $HOME', 'phases.csv')));
assert(design.summary.scenario.sector, {'-20..-5'; '10..20.5'});
assert(design.F_RF * sqrt(8), (-1i) .^ double(design.codes), 1e-12);

F = design.F_RF * design.F_BB;
recording = exp(2i * pi * sind([-12.3; 17; 11]) * y') * F;
recording(2, 1:3) = NaN;
recording(3, :) = NaN;
found = precoder('estimate', design, recording);
[~, kind] = lastwarn();
assert(kind, 'precoder:warning');
assert(found.azimuth_deg, [-12.3; 17; NaN], 1e-4);
assert(found.doubtful, [false; false; true]);

judged = precoder('evaluate', design, 'array', 'ula:8', 'sector', {[-20 -5], '10..20.5'}, 'trials', 2);
assert(judged.summary.worst_aeb_deg, design.summary.worst_aeb_deg, 1e-9);

judged = precoder('evaluate', design, 'trials', 2);
assert(judged.summary.predicted_rmse_deg, design.summary.predicted_rmse_deg, 1e-9);

found = precoder('estimate', [1 1 1; 1 -1 1; 1 1 -1], complex([3 1 1]), 'array', 'ula:3', 'sector', [-20 30]);
assert(found.azimuth_deg, 0, 1e-4);

parts = precoder('decompose', F, 'rf-chains', 3, 'bits', Inf);
assert(norm(F - parts.F_RF * parts.F_BB, 'fro') / norm(F, 'fro'), parts.summary.decomposition_error, 1e-9);

angles = (-20:20)';
device = precoder('calibrate', abs(exp(2i * pi * sind(angles) * y') * F) .^ 2, 'true_azimuth_deg', angles, 'unit', 'linear');
chosen = precoder('select', device, 'pilots', 5, 'effort', 0.1);
assert(size(chosen.beams), [1 5]);
powers = abs(exp(2i * pi * sind([-12.3; 17.5]) * y') * F) .^ 2;
found = precoder('estimate', chosen, powers(:, chosen.beams + 1), 'true_azimuth_deg', [-12.3 17], 'unit', 'linear');
assert(found.error_deg, [0; 0.5], 0.02);

rays = struct('power_db', [0 -6; 0 -9], 'phase_deg', [0 40; 10 90], 'delay_ns', [5 30; 8 50], 'azimuth_deg', [3 40; -4 -25]);
wide = precoder('design', 'array', 'ula:8', 'method', 'steered', 'channel', rays, 'frequency_ghz', 28, 'bandwidth_mhz', 100, 'subcarriers', 16);
found = precoder('estimate', wide, repmat(ones(1, 8) * wide.F_RF * wide.F_BB, [3 1 16]));
assert(found.azimuth_deg, [0; 0; 0], 1e-3);
assert(found.echo, false(3, 1));

file = [tempname() '.yaml'];
handle = fopen(file, 'w');
fprintf(handle, '%s\n', 'area: {x: 1..9, y: 2..7, z: 1}', 'noise-dbm: -95', 'stations:', ...
        '- {name: west, at: [0, 0, 1], bearing-deg: 45}', '- {name: east, at: [10, 0, 1], bearing-deg: 135}');
fclose(handle);
site = precoder('site', file, 'frequency_ghz', 28, 'array', 'ula:4', 'pilots', 4, 'shifter', 'leads', 'method', 'steered');
heard = @(own, azimuth) exp(1i * pi * (0:3) * sind(azimuth)) * own.F_RF * own.F_BB;
pilots = [heard(site.stations{1}, atan2d(5, 3) - 45), heard(site.stations{2}, atan2d(5, -7) - 135)];
names = [repmat({'west'}, 1, 4), repmat({'east'}, 1, 4)];
found = precoder('locate', site, struct('time', 7 * ones(1, 8), 'station', {names}, 'beam', [0:3, 0:3], 'pilot', pilots));
assert([found.time, found.x_m, found.y_m], [7 3 5], 0.01);

try
  precoder('design', 'bits', 99);
  error('bits = 99 was accepted');
catch failure
  assert(failure.identifier, 'precoder:badInput');
  assert(strncmp(failure.message, 'bits = 99', 9));
end
book = precoder('codebook', 'array', 'ula:8', 'sector', [-20 20], 'shifter', 'leads', 'beams', 12, 'per_round', 2, 'effort', 0.05);
found = precoder('track', book, repmat(exp(1i * pi * (0:7) * sind(9)) * book.F_RF * book.F_BB, 8, 1));
assert(found.azimuth_deg(end), 9, 0.5);

% A worker that was killed is started again.
assert(system(sprintf('pkill -KILL -P %d java', getpid())) == 0);
again = precoder('evaluate', wide, 'trials', 0);
assert(again.summary.worst_aeb_deg, wide.summary.worst_aeb_deg, 1e-9);
disp('Octave: design, estimate, evaluate, decompose, calibrate, select, site, locate, codebook and track agree with the command');
