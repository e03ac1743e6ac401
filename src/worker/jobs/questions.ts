// Marking, which runs the graph once for each slip that it tries.
import type { Graph } from "../../graph/graph";
import { markLift } from "../../study/marking/lift";
import { markAnswer } from "../../study/marking/mark";
import { setOnPaper, type OnPaper, type PaperRequest } from "../../study/marking/paper";
import type { LiftQuestion, Question, TypedQuestion, Verdict } from "../../study/marking/question";
import { workingOf, type Working } from "../../study/marking/working";
import { modelOf, type GraphAndSettings } from "../models";

export const markTyped = (input: GraphAndSettings & { question: TypedQuestion; typed: string }): Verdict =>
  markAnswer(input.graph, modelOf(input.graph, input.settings), input.question, input.typed);

export const markEdits = (input: GraphAndSettings & { question: LiftQuestion; edited: Graph }): Verdict =>
  markLift(input.graph, input.settings, input.question, input.edited);

export const setForPaper = (input: GraphAndSettings & PaperRequest): OnPaper =>
  setOnPaper(input.graph, modelOf(input.graph, input.settings), input);

export const workAnswer = ({
  graph,
  settings,
  question,
}: GraphAndSettings & { question: Question }): Working =>
  workingOf(graph, modelOf(graph, settings), question);
