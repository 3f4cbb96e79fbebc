// What the exports of models and of figures share.
#pragma once

#include "nooverlap/view/export.h"

void spell_export_horizon(ResolvedHorizon horizon, Text *out);
// All that the figures depend on, in a line. The caller frees it.
char *export_settings(const Analysis *analysis);
// The caller releases the result.
const Analysis *export_analyse(const ExportRequest *request, unsigned wants);
// After a time limit the file is written, with undecided starts. After a cancel it is not.
ExportStatus export_write(const ExportRequest *request, const char *path, const Text *content,
                          Error *error);
// `request`, of what the workspace shows now.
ExportRequest export_request_at(const Workspace *workspace, ExportRequest request);
