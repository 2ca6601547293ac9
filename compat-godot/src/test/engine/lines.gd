# The object that translated lines run in. They are added below, each as a function.
extends Node3D

var other := Node3D.new()
var a: Quaternion
var b: Quaternion
var u: Vector3
var v: Vector3
var t: float
var d: float
var delta := 0.25
var seen: Array


func Out(value: Variant) -> void:
	if value is Basis:
		Out(value.get_rotation_quaternion())
	elif value is Quaternion:
		seen.append([value.x, value.y, value.z, value.w])
	else:
		seen.append([value.x, value.y, value.z] if value is Vector3 else [value])


func begin(n: Array) -> void:
	var turn := func(at: int) -> Quaternion: return Quaternion(n[at], n[at + 1], n[at + 2], n[at + 3])
	var place := func(at: int) -> Vector3: return Vector3(n[at], n[at + 1], n[at + 2])
	a = turn.call(0)
	b = turn.call(4)
	transform = Transform3D(Basis(turn.call(8)), place.call(22))
	other.transform = Transform3D(Basis(turn.call(12)), place.call(25))
	u = place.call(16)
	v = place.call(19)
	t = n[28]
	d = n[29]


func end() -> void:
	Out(quaternion)
	Out(position)
	Out(other.quaternion)
