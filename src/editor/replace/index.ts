// What replacing needs of VS Code: a place to save recipes.
import * as vscode from 'vscode';
import { userError } from '../../base/errors';
import { type Task, wait } from '../../base/task';
import { saveRecipe } from '../../features/replace/save-recipe';
import type { Feature } from '../services';

const RECIPES = 'replace-recipes';

/** A recipe is written where it is defined, which a copy elsewhere would not override. A new one is the user's. */
function* storeRecipe(name: string, recipe: object, document?: vscode.TextDocument): Task {
  const configuration = vscode.workspace.getConfiguration('emacs-search', document);
  const held = configuration.inspect<Record<string, unknown>>(RECIPES) ?? { key: RECIPES };
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  const levels = [
    { recipes: held.workspaceFolderLanguageValue, target: WorkspaceFolder, inLanguage: true },
    { recipes: held.workspaceLanguageValue, target: Workspace, inLanguage: true },
    { recipes: held.globalLanguageValue, target: Global, inLanguage: true },
    { recipes: held.workspaceFolderValue, target: WorkspaceFolder, inLanguage: false },
    { recipes: held.workspaceValue, target: Workspace, inLanguage: false },
  ];
  const { recipes, target, inLanguage } = levels.find((level) => Object.hasOwn(level.recipes ?? {}, name)) ?? {
    recipes: held.globalValue,
    target: Global,
    inLanguage: false,
  };
  try {
    yield* wait(configuration.update(RECIPES, { ...recipes, [name]: recipe }, target, inLanguage));
  } catch (error) {
    throw userError(`The recipe was not saved: ${(error as Error).message}`);
  }
}

export const replaceFeature: Feature = {
  handlers: {
    'replace-save-recipe': (context) =>
      saveRecipe(context, (name, recipe) => storeRecipe(name, recipe, context.frontend.editor?.document)),
  },
};
