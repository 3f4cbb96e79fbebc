// Figures as files: one, the pages of a slide that is too tall, or numbered frames.
#pragma once

#include "nooverlap/view/export.h"
#include "view/export/figure_drawing.h"

ExportStatus export_figure(const ExportRequest *request, const Medium *medium, const char *path,
                           Error *error);
// `request` is of the workspace, which is moved through the frames.
ExportStatus export_frames(Workspace *workspace, const ExportRequest *request, const Medium *medium,
                           const char *path, Error *error);
