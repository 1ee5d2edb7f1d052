% The call of section 4.3 of the ASYS2 paper, for `dipol run`.
load asys;
on scale, setgb;
groebner({-2*w^2 + y^2, y*w + 10*(x - 1)*z^2}, {x, y, z, w});
