declare const TeaVM: { wasmGC: { load(bytes: Uint8Array): Promise<{ exports: { ask(request: string): string } }> } };
