# What Godot loads from the glTF file that is named after --.
extends SceneTree


func _initialize() -> void:
	var path := OS.get_cmdline_user_args()[0]
	var document := GLTFDocument.new()
	var state := GLTFState.new()
	document.append_from_file(path, state)
	var scene := document.generate_scene(state)
	var source := "Godot %s" % Engine.get_version_info().string
	for i in 4:
		var q: Quaternion = scene.get_child(i).quaternion
		var text := JSON.stringify(state.json.nodes[i], "", false, true)
		var line := {"source": source, "from": "gltf as imported", "text": text, "to": "godot:quat"}
		line.expect = [q.x, q.y, q.z, q.w]
		print(JSON.stringify(line, "", false, true))
	scene.free()
	quit()
