release = [0, 1, 5]
deadline = [9, 12, 12]
duration = [2, 3, 4]
