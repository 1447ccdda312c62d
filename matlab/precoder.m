function result = precoder(command, varargin)
%PRECODER Design or evaluate a precoder, calibrate a device, or estimate angles and positions.
%   D = PRECODER('design', 'array', 'ula:16', 'sector', [-60 60], 'rf_chains', 4)
%   D = PRECODER('design', 'scenario.yaml', ...)
%   E = PRECODER('evaluate', D)
%   E = PRECODER('evaluate', F, 'array', 'ula:16', 'sector', [-60 60])
%   P = PRECODER('decompose', F, 'rf_chains', 4, 'bits', 2)
%   A = PRECODER('estimate', D, RECORDING)
%   C = PRECODER('calibrate', RECORDING, 'true_azimuth_deg', ANGLES)
%   S = PRECODER('select', C, 'pilots', 4)
%   H = PRECODER('site', 'hall.yaml')
%   X = PRECODER('locate', H, LOG)
%   B = PRECODER('codebook', 'beams', 64, 'per_round', 4)
%   T = PRECODER('track', B, RECORDING, 'speed_deg', 1)
%
%   LOG is a file, or a struct of its columns, with the stations' names in a cell array.
%
%   Each name is an option of the precoder command, with _ or -. A row of two
%   numbers is a range, a cell array repeats the option, and any other matrix,
%   or a struct of named ones, stands for a file.
%   'out', FOLDER keeps the result's files. With a matrix as
%   the recording, 'true_azimuth_deg' and 'true_elevation_deg' give its true angles.
%
%   The result has the command's summary, and the variables of design.mat, the
%   columns of its table or the chosen beams. Those count from 0. A refusal is an
%   error precoder:badInput, a failure precoder:noResult, and a warning
%   precoder:warning.
%
%   The command is the one in the environment variable PRECODER, or else the one
%   beside this folder, or else the one on the PATH. Octave keeps it running
%   between calls.

  folder = tempname();
  mkdir(folder);
  cleanup = onCleanup(@() remove(folder));

  switch command
    case {'design', 'codebook'}
      inputs = mod(numel(varargin), 2);
    case {'evaluate', 'decompose', 'calibrate', 'select', 'site'}
      inputs = 1;
    case {'estimate', 'locate', 'track'}
      inputs = 2;
    otherwise
      error('precoder:badInput', 'the command must be design, evaluate, decompose, estimate, calibrate, select, site, locate, codebook or track');
  end
  if numel(varargin) < inputs || mod(numel(varargin) - inputs, 2) ~= 0
    error('precoder:badInput', '%s takes %d inputs, and then pairs of name and value', command, inputs);
  end

  words = {command, '--json'};
  out = fullfile(folder, 'out');
  truth = struct();
  for k = inputs + 1:2:numel(varargin)
    name = strrep(char(varargin{k}), '_', '-');
    if strcmp(name, 'out')
      out = at_home(char(varargin{k + 1}));
    elseif any(strcmp(name, {'true-azimuth-deg', 'true-elevation-deg'}))
      if ~any(strcmp(command, {'estimate', 'calibrate', 'track'})) || ~isnumeric(varargin{inputs})
        error('precoder:badInput', '%s goes with a matrix as the recording; a file names its own', name);
      end
      truth.(strrep(name, '-', '_')) = double(varargin{k + 1});
    else
      words = [words, option(name, varargin{k + 1}, folder)]; %#ok<AGROW>
    end
  end
  words = [words, {['--out=' out], '--'}];
  if strcmp(command, 'locate') && isstruct(varargin{2})
    varargin{2} = write_log(varargin{2}, fullfile(folder, 'log.csv'));
  end
  for k = 1:inputs
    words{end + 1} = as_file(varargin{k}, fullfile(folder, sprintf('input%d', k))); %#ok<AGROW>
  end
  if ~isempty(fieldnames(truth))
    save(words{end}, '-v6', '-append', '-struct', 'truth');
  end
  summary = call(words, folder);

  result = struct();
  if strcmp(command, 'estimate')
    result = read_table(fullfile(out, 'estimates.csv'));
  elseif strcmp(command, 'locate')
    result = read_table(fullfile(out, 'positions.csv'));
  elseif strcmp(command, 'track')
    result = read_table(fullfile(out, 'track.csv'));
  elseif strcmp(command, 'evaluate')
    result = read_table(fullfile(out, 'evaluation.csv'));
  elseif strcmp(command, 'site')
    result = read_site(out, summary.site.stations);
  elseif strcmp(command, 'calibrate')
    result.files = {'calibration.json'};
  elseif strcmp(command, 'select')
    result.beams = summary.beams(:).';
    result.files = {'selection.json', 'beams.mat'};
  else
    result = load(fullfile(out, 'design.mat'));
    result.files = {'design.mat', 'summary.json', 'design-rays.csv', 'design-array.npz', 'design-element.npz'};
  end
  if isfield(result, 'files')
    % With these, the result can stand for its folder in a later call.
    result.files = result.files(cellfun(@(name) isfile(fullfile(out, name)), result.files));
    result.files(2, :) = cellfun(@(name) read_bytes(fullfile(out, name)), result.files, 'UniformOutput', false);
  end
  result.summary = summary;
end

function words = option(name, value, folder)
  if iscell(value)
    words = cellfun(@(one) option(name, one, folder), value(:)', 'UniformOutput', false);
    words = [{}, words{:}];
    return
  elseif ischar(value) || isstring(value)
    text = at_home(char(value));
  elseif islogical(value) && isscalar(value)
    text = mat2str(value);
  elseif isnumeric(value) && any(strcmp(name, {'feed', 'device-order'}))
    text = strjoin(arrayfun(@(x) sprintf('%.15g', x), value(:)', 'UniformOutput', false), ',');
  elseif isreal(value) && isrow(value) && numel(value) <= 2
    text = strjoin(arrayfun(@(x) sprintf('%.15g', x), value, 'UniformOutput', false), '..');
  else
    text = as_file(value, fullfile(folder, name));
  end
  words = {['--' name '=' text]};
end

function path = as_file(value, place)
  if ischar(value) || isstring(value)
    path = at_home(char(value));
  elseif isstruct(value) && ~isfield(value, 'files')
    path = [place '.mat'];
    save('-v6', path, '-struct', 'value');
  elseif isstruct(value)
    path = place;
    for file = value.files
      [~] = mkdir(fileparts(fullfile(path, file{1})));
      handle = fopen(fullfile(path, file{1}), 'w');
      fwrite(handle, file{2});
      fclose(handle);
    end
  else
    path = [place '.mat'];
    values = double(full(value));
    if ~isreal(value)
      % The conversion drops imaginary parts that are all 0.
      values = complex(values); %#ok<NASGU>
    end
    save('-v6', path, 'values');
  end
end

% The words are quoted for the shell, which then leaves a ~ as it is.
function text = at_home(text)
  tilde = regexp(text, '^(measured:)?~(?=$|[/\\])', 'end', 'once');
  homes = {getenv('HOME'), getenv('USERPROFILE'), '~'};
  if ~isempty(tilde)
    text = [text(1:tilde - 1), homes{find(~cellfun(@isempty, homes), 1)}, text(tilde + 1:end)];
  end
end

function summary = call(words, folder)
  if exist('OCTAVE_VERSION', 'builtin') && ~ispc()
    [status, output, messages] = ask_worker(launcher(), words);
  else
    streams = {fullfile(folder, 'stdout'), fullfile(folder, 'stderr')};
    line = strjoin(cellfun(@quoted, [{launcher()}, words], 'UniformOutput', false), ' ');
    status = system([line ' >' quoted(streams{1}) ' 2>' quoted(streams{2})]);
    output = fileread(streams{1});
    messages = fileread(streams{2});
  end
  for text = lines_after('warning: ', messages)
    warning('precoder:warning', '%s', text{1});
  end
  if status ~= 0
    causes = [lines_after('error: ', messages), {messages}];
    kinds = {'precoder:noResult', 'precoder:badInput'};
    error(kinds{1 + (status == 2)}, '%s', causes{1});
  end
  summary = jsondecode(output);
end

function found = lines_after(prefix, text)
  found = regexp(text, ['(?<=^' prefix ')[^\r\n]*'], 'match', 'lineanchors');
end

function path = launcher()
  root = fileparts(fileparts(mfilename('fullpath')));
  name = 'precoder';
  if ispc()
    name = 'precoder.cmd';
  end
  places = {fullfile(root, 'bin', name), fullfile(root, name)};
  places = [{getenv('PRECODER')}, places(cellfun(@isfile, places)), {name}];
  path = places{find(~cellfun(@isempty, places), 1)};
end

function word = quoted(word)
  if ispc()
    word = ['"' word '"'];
  else
    word = ['''' strrep(word, '''', '''\''''') ''''];
  end
end

function columns = read_table(path)
  handle = fopen(path);
  names = strsplit(fgetl(handle), ',');
  values = textscan(handle, ['%s' repmat('%f', 1, numel(names) - 1)], 'Delimiter', ',', 'EmptyValue', NaN);
  fclose(handle);
  % Times may be dates, which stay text.
  if ~any(isnan(str2double(values{1})))
    values{1} = str2double(values{1});
  end
  columns = cell2struct(values, names, 2);
  for name = intersect(names, {'doubtful', 'echo'})
    columns.(name{1}) = columns.(name{1}) == 1;
  end
end

% The variables of each station's design.mat, in the site's order, and all files.
function site = read_site(out, stations)
  if isstruct(stations)
    stations = num2cell(stations);
  end
  site = struct('stations', {cell(1, numel(stations))}, 'files', {{'site.json'}});
  for k = 1:numel(stations)
    name = stations{k}.name;
    if isfile(fullfile(out, name, 'design.mat'))
      site.stations{k} = load(fullfile(out, name, 'design.mat'));
    end
    listed = dir(fullfile(out, name));
    site.files = [site.files, strcat([name '/'], {listed.name})];
  end
end

% Text, because the stations' names are no numbers.
function path = write_log(log, path)
  for name = fieldnames(log)'
    values = log.(name{1});
    if isnumeric(values) && ~isreal(values)
      log = rmfield(log, name{1});
      log.re = real(values);
      log.im = imag(values);
    end
  end
  columns = cellfun(@as_cells, struct2cell(log), 'UniformOutput', false);
  if numel(unique(cellfun(@numel, columns))) > 1
    error('precoder:badInput', 'the recording''s columns differ in length');
  end
  cells = [fieldnames(log), vertcat(columns{:})];
  handle = fopen(path, 'w');
  fprintf(handle, [repmat('%s,', 1, numel(columns) - 1) '%s\n'], cells{:});
  fclose(handle);
end

function cells = as_cells(values)
  if isnumeric(values)
    cells = strsplit(strtrim(sprintf('%.17g ', values)), ' ');
  else
    cells = cellstr(values);
    cells = strcat('"', strrep(cells(:)', '"', '""'), '"');
  end
end

function bytes = read_bytes(path)
  handle = fopen(path);
  bytes = fread(handle, Inf, '*uint8');
  fclose(handle);
end

function remove(folder)
  if exist('OCTAVE_VERSION', 'builtin')
    confirm_recursive_rmdir(false, 'local');
  end
  rmdir(folder, 's');
end
