class LinkBlock < OrderRow
end
