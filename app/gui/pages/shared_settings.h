#pragma once

namespace covaria {

class OptionsForm;
class Workspace;

/// Keeps the form's shared settings the same as those of every other form of the workspace.
void shareSettings(OptionsForm& form, Workspace& workspace);

}  // namespace covaria
