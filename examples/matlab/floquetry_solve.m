function result = floquetry_solve(stack, launcher)
% FLOQUETRY_SOLVE  Solves a stack given as a struct, and returns the results as a struct.
%   LAUNCHER is the path of the program. The default is floquetry, on the PATH.
%   Paths of maps are relative to the current folder.
if nargin < 2
    launcher = 'floquetry';
end
request = [tempname '.json'];
answer = [tempname '.json'];
tidy = onCleanup(@() cellfun(@delete, {request, answer}));
file = fopen(request, 'w');
fwrite(file, unicode2native(jsonencode(stack), 'UTF-8'));
fclose(file);

% The answer goes to a file, as MATLAB would mix warnings into it.
[~, console] = system(sprintf('"%s" run - < "%s" 2>&1 > "%s"', launcher, request, answer));
text = fileread(answer);
if isempty(text)
    error('floquetry:start', 'Floquetry did not start: %s', console);
end
result = jsondecode(text);
if isfield(result, 'error')
    error('floquetry:solve', '%s', result.error.message);
end
for i = 1:numel(result.warnings)
    warning('floquetry:doubt', '%s', result.warnings{i});
end
end
