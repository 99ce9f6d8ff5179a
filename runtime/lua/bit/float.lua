local floorDouble = signedFloor
