% Runs matlab/precoder.m, which must be on the path, under Octave.

y = (0:7)' / 2;
design = precoder('design', 'array', [0 * y, y, 0 * y], 'sector', {[-20 -5], [10 20.5]}, 'rf_chains', 1, ...
                  'switched', true, 'method', 'steered', 'out', fullfile(tempname(), 'it''s $HOME'));
assert(design.summary.scenario.sector, {'-20..-5'; '10..20.5'});
assert(design.F_RF * sqrt(8), 1i .^ double(design.codes), 1e-12);

F = design.F_RF * design.F_BB;
recording = exp(-2i * pi * sind([-12.3; 17; 11]) * y') * F;
recording(2, 1:3) = NaN;
recording(3, :) = NaN;
found = precoder('estimate', design, recording);
[~, kind] = lastwarn();
assert(kind, 'precoder:warning');
assert(found.azimuth_deg, [-12.3; 17; NaN], 1e-4);
assert(found.doubtful, [false; false; true]);

judged = precoder('evaluate', design, 'array', 'ula:8', 'sector', {[-20 -5], '10..20.5'}, 'trials', 2);
assert(judged.summary.worst_aeb_deg, design.summary.worst_aeb_deg, 1e-9);

parts = precoder('decompose', F, 'rf-chains', 3, 'bits', Inf);
assert(norm(F - parts.F_RF * parts.F_BB, 'fro') / norm(F, 'fro'), parts.summary.decomposition_error, 1e-9);

try
  precoder('design', 'bits', 99);
  error('bits = 99 was accepted');
catch failure
  assert(failure.identifier, 'precoder:badInput');
  assert(strncmp(failure.message, 'bits = 99', 9));
end
disp('Octave: design, estimate, evaluate and decompose agree with the command');
