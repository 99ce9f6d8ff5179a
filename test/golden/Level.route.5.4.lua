function Level:route(start, goal)
    local towardsGoal = {}
    local frontier = setmetatable({ slots = newArray(ObjectArray, 17, false), head = 0, tail = 0 }, ArrayDeque)
    ArrayDeque.addLast(frontier, goal)
    local rows = self.rows
    while towardsGoal[start and pairKey(start.x_, start.y_) or false] == nil do
        local current = ArrayDeque.removeFirst(frontier)
        if Direction.__pending then initialize(Direction) end
        local array = Direction.__values or shareValues(Direction, Direction.values)
        for index = 0, 3 do
            local direction = array[index]
            local x = (current.x_ + direction.dx + 0x80000000 & 0xFFFFFFFF) - 0x80000000
            local y = (current.y_ + direction.dy + 0x80000000 & 0xFFFFFFFF) - 0x80000000
            local element = rows.items[y + 1]
            if not element then Bounds.checkElement(y, rows.size) end
            if element[x] ~= 35 then
                local slot = pairKey(x, y)
                if not (towardsGoal[slot] or nil) then
                    local next = setmetatable({ x_ = x, y_ = y }, Position)
                    towardsGoal[slot] = current
                    ArrayDeque.addLast(frontier, next)
                end
            end
        end
    end
    local items = {}
    local route = setmetatable({ items = items, size = 0, modCount = 0 }, ArrayList)
    local position = start
    while true do
        if not position then Faults.nullPointer() end
        if goal and position.y_ == goal.y_ and position.x_ == goal.x_ then
            break
        end
        position = towardsGoal[pairKey(position.x_, position.y_)] or nil
        local slot = route.size + 1
        route.size = slot
        route.modCount = route.modCount + 1
        items[slot] = position
    end
    return route
end
