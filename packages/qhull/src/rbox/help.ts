export const RBOX_HELP = `Usage: rbox FLAG...
Writes points in Qhull's input format. Flags come in any order; the default is random points in a cube.

  100       the number of points
  Dn        the dimension (3)
  Bn        half the width of the box (0.5, or 1e6 with z)
  On        add n to every coordinate

  s         on a sphere
  l         on a 3-d spiral
  r         a regular polygon; in 3-d a cone, and with x or y a fixed simplex
  x         in a simplex
  y         in a simplex, after its corners
  Ln        on a lens of two spheres of radius n; s makes its rim round
  Mn,m,r    a lattice with the steps [n,m,0], [-m,n,0] and [0,0,r]
  Zn        within n of the last axis, after the opposite pole; s puts them on the sphere
  Gn        with Z or L, only in the outer share n of the radius
  Wn        within the share n of the surface

  c, c Gn   add a cube, of half width n
  d, d Gn   add a diamond, of half width n
  Pn,m,r    put this point first, padded with zeros
  Cn,r,m    add n points within r of each of the first m

  t, tn     seed with the time, or with n (the default seed comes from the flags)
  z         round to integers
  h         write cdd's homogeneous format
  n         leave the command out of the first line`;
