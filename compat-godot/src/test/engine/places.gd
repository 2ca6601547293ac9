# Loads the scene that is named after --, and prints each Node3D's place in the world.
extends SceneTree


func numbers(v: Vector3) -> Array:
	return [v.x, v.y, v.z]


func list(node: Node, path: String) -> void:
	if node is Node3D:
		var world: Transform3D = node.global_transform
		var columns := [world.basis.x, world.basis.y, world.basis.z].map(numbers)
		print(JSON.stringify({"path": path, "position": numbers(world.origin), "basis": columns}, "", false, true))
	for child in node.get_children():
		list(child, path + "/" + child.name)


func _process(_delta: float) -> bool:
	var scene: Node = load(OS.get_cmdline_user_args()[0]).instantiate()
	root.add_child(scene)
	list(scene, scene.name)
	return true
