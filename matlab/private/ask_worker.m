function [status, output, messages] = ask_worker(launcher, words)
%ASK_WORKER Run a command in a Java that stays between calls. Only Octave has such pipes.
%   The command's Worker.java has the protocol. The worker ends when its pipe closes:
%   with Octave, or when this function is cleared.

  persistent kept
  % While a call runs, only this variable holds the worker. So an interrupt ends it, and
  % its answer reaches no later call.
  worker = kept;
  kept = [];
  surroundings = {launcher, pwd(), getenv('JAVA_HOME'), getenv('JAVA_OPTS')};
  line = -1;
  if ~isempty(worker) && isequal(worker.surroundings, surroundings) && waitpid(worker.pid, WNOHANG) == 0
    line = begin(worker, words);
  end
  if ~ischar(line)
    [input, answers, pid] = popen2('sh', {'-c', 'exec "$0" worker 2>&1', launcher}, true);
    for pipe = [input, answers]
      fcntl(pipe, F_SETFD, 1); % Close on exec: no later child keeps it open.
    end
    worker = struct('input', input, 'answers', answers, 'pid', pid, 'surroundings', {surroundings}, ...
                    'ending', onCleanup(@() [arrayfun(@fclose, intersect([input; answers], fopen('all')))(:); waitpid(pid)]));
    line = begin(worker, words);
  end

  [output, messages] = deal('');
  while ischar(line) && ~strncmp(line, char(4), 1)
    if strncmp(line, char(1), 1)
      output = [output, line(2:end)]; %#ok<AGROW>
    elseif ~strncmp(line, char(3), 1)
      messages = [messages, strrep(line, char(2), ''), newline()]; %#ok<AGROW>
    end
    line = read_line(worker.answers);
  end
  if ischar(line)
    status = str2double(line(2:end));
    kept = worker;
  else
    status = 1;
    messages = [messages, 'Java ended before it answered'];
  end
end

function line = begin(worker, words)
  fputs(worker.input, [jsonencode(words), newline()]);
  fflush(worker.input);
  line = read_line(worker.answers);
end

% fgetl would wait for the letter after the line's end.
function line = read_line(pipe)
  [line, count] = fscanf(pipe, '%[^\n]', 1);
  if isempty(fread(pipe, 1))
    line = -1;
  elseif count == 0
    line = '';
  end
end
