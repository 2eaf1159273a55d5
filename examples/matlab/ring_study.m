% The pass band of a ring slot against its radius. Needs floquetry on the PATH.
design.lattice = struct('px', 10, 'py', 10);
design.frequency = struct('from', 8, 'to', 18, 'points', 101);
layer.layer = struct('thickness', 0.5, 'epsr', 2.2);
for radius = [3.4 3.8 4.2]
    screen.aperture.ring = struct('inner', radius - 0.5, 'outer', radius);
    design.stack = {screen, layer};
    result = floquetry_solve(design);
    response = result.responses(1);
    s21 = complex(response.S21_TE_TE_re, response.S21_TE_TE_im);
    [~, peak] = max(abs(s21));
    fprintf('radius %.1f mm: peak at %.1f GHz\n', radius, response.frequency_GHz(peak));
end
