class Workshop < Meeting
end
