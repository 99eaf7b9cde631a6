Minimize
Subject To
 plane: x + y + z = 1
 extra: x + 2 y <= 2
End
