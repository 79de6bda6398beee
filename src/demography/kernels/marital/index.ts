export { splitRates } from './couple-events';
export { pairOff } from './couple-margins';
export {
  allDeaths,
  arrivals,
  couples,
  deaths,
  divorceRates,
  immigrantMix,
  limits,
  marriageRates,
  newlyDivorced,
  newlyMarried,
  people,
  present,
  relativeMortality,
  relativeNuptiality,
  targets,
  widowings,
} from './space';
export { advance } from './year';
