package org.quatcompat.godot.catalogue;

import java.util.List;
import java.util.Optional;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Evidence;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Idiom;
import org.quatcompat.catalogue.internal.Importer;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Spellings;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.godot.Godot;
import org.quatcompat.godot.files.TscnFiles;
import org.quatcompat.placements.FileFormat;

/** Godot 4.6, as its release build computes. */
public final class GodotFamily implements Family {
    @Override
    public String name() {
        return "godot";
    }

    @Override
    public int rank() {
        return 40;
    }

    @Override
    public List<Engine> engines() {
        return List.of(Godot.ENGINE);
    }

    @Override
    public Spellings spellings(Engine engine) {
        return GodotSpellings.ALL;
    }

    @Override
    public List<Importer> importers() {
        return List.of(
                new Importer("gltf", "godot", "Godot loads glTF's numbers unchanged", Importer.GLTF_UNCHANGED),
                new Importer(
                        "blender",
                        "godot",
                        "Godot loads Blender's glTF export unchanged",
                        Importer.BLENDER_THROUGH_GLTF));
    }

    @Override
    public List<Dialect> dialects() {
        return List.of(GodotOperations.declare());
    }

    @Override
    public List<QuirkSpec> quirks(List<Dialect> dialects) {
        return new GodotQuirks(dialects).all();
    }

    @Override
    public List<Idiom> idioms() {
        return GodotIdioms.all();
    }

    @Override
    public Optional<FileFormat> format() {
        return Optional.of(new TscnFiles());
    }

    @Override
    public List<Evidence.File> evidence() {
        return List.of(new Evidence.File("godot-recorded.jsonl", 1));
    }

    @Override
    public List<String> starters() {
        return List.of("gdscript");
    }

    @Override
    public Optional<String> banner() {
        return Optional.of("Godot Engine v");
    }
}
