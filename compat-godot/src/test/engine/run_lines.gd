# Runs each line of lines.gd on each set of inputs, and prints one row for each line.
extends SceneTree


func _process(_delta: float) -> bool:
	var node: Node3D = load("res://lines.gd").new()
	root.add_child(node)
	root.add_child(node.other)
	var seeds: Array = JSON.parse_string(FileAccess.get_file_as_string("res://inputs.json"))
	var index := 0
	while node.has_method("line_%d" % index):
		node.seen = []
		for numbers: Array in seeds:
			node.begin(numbers)
			node.call("line_%d" % index)
			node.end()
		print(JSON.stringify(node.seen, "", false, true))
		index += 1
	return true
