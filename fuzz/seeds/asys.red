load asys;
on scale, setgb; off sugar$ % note
f := x*y - a;
polys := {f^2, y - X};
vars := {x, y};
groebner(polys, vars);
end;
