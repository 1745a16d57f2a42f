class TextBlock < OrderRow
end
