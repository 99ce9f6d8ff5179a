local floorDouble = math.floor
