package org.quatcompat.godot.files;

import java.util.Set;

/** What a node's type says of its place. */
final class NodeTypes {
    private static final Set<String> SPATIAL = words(
            "Decal FogVolume GridMap LightmapGI LightmapProbe ReflectionProbe RootMotionView VoxelGI OpenXRHand OpenXRRenderModel OpenXRRenderModelManager",
            "OpenXRVisibilityMask OpenXRCompositionLayer OpenXRCompositionLayerCylinder OpenXRCompositionLayerEquirect OpenXRCompositionLayerQuad");

    private static final Set<String> SPATIAL_IN_GODOT_3 = words(
            "Spatial ARVRAnchor ARVRCamera ARVRController ARVROrigin Area BakedLightmap BoneAttachment CPUParticles CSGBox CSGCombiner CSGCylinder CSGMesh",
            "CSGPolygon CSGSphere CSGTorus Camera ClippedCamera CollisionPolygon CollisionShape ConeTwistJoint DirectionalLight GIProbe Generic6DOFJoint",
            "HingeJoint ImmediateGeometry InterpolatedCamera KinematicBody Listener MeshInstance MultiMeshInstance Navigation NavigationMeshInstance",
            "Occluder OmniLight Particles Path PathFollow PhysicalBone PinJoint Portal ProximityGroup RayCast RemoteTransform RigidBody Room RoomGroup",
            "RoomManager ShapeCast Skeleton SliderJoint SoftBody SpotLight SpringArm StaticBody VehicleBody VehicleWheel VisibilityEnabler VisibilityNotifier");

    private static final Set<String> UNSCALED = words(
            "Camera3D XRCamera3D DirectionalLight3D OmniLight3D SpotLight3D AudioStreamPlayer3D ReflectionProbe VoxelGI",
            "Camera ARVRCamera ClippedCamera InterpolatedCamera DirectionalLight OmniLight SpotLight GIProbe");

    private NodeTypes() {}

    private static Set<String> words(String... lines) {
        return Set.of(String.join(" ", lines).split(" ", -1));
    }

    static boolean isSpatial(String type) {
        return (type.endsWith("3D") && !type.equals("NavigationAgent3D"))
                || SPATIAL.contains(type)
                || SPATIAL_IN_GODOT_3.contains(type);
    }

    /** Such a node drops its scale in the world, for its children too. */
    static boolean dropsScale(String type) {
        return UNSCALED.contains(type);
    }
}
