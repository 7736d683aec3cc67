"""The resistance of a concrete strip to design forces per metre, after EN 1992-1-1.

N is positive in compression, and M with tension inside. Every function reads `thickness` and the inputs of
`elements/concrete.py` from the sheet. A member with many sections, such as a ring, uses them like this:

1. Its plan calls `plan_concrete` in `elements/concrete.py`, which says whether the bars count.
2. For each of `PLAIN` or `REINFORCED` in `resistances`, `utilisations(sheet, N, M, V)` rates arrays of forces and
   prints nothing. The worst point's forces are put on the sheet, and `verify(sheet, N, M, V)` prints the steps and
   the verdict. It can be called once on a sheet, but a section's and its shear's steps can share one.
3. `least_bars.minimum_reinforcement(sheet, faces)` checks the bars. `least_bars.faces_in_tension` gives the faces.
4. `figures.interaction_chart(sheet, reinforced, points, governing)` draws the points in the diagram.
"""
