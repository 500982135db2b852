import { absoluteClaim } from './absolute-claim.ts';
import { contactDetails } from './contact-details.ts';
import { contactInvitation } from './contact-invitation.ts';
import { counterfeit } from './counterfeit.ts';
import { disguisedWording } from './disguised-wording.ts';
import { educationPromise } from './education-promise.ts';
import { engagementBait } from './engagement-bait.ts';
import type { Rule } from './engine/rule.ts';
import { financialPromise } from './financial-promise.ts';
import { fraud } from './fraud.ts';
import { gambling } from './gambling.ts';
import { illicitService } from './illicit-service.ts';
import { link } from './link.ts';
import { medicalClaim } from './medical-claim.ts';
import { otherPlatform } from './other-platform.ts';
import { personalData } from './personal-data.ts';
import { prescriptionDrug } from './prescription-drug.ts';
import { privateChannelHint } from './private-channel-hint.ts';
import { slimmingPromise } from './slimming-promise.ts';
import { undisclosedAdvert } from './undisclosed-advert.ts';

/** Where two rules quote the same words with the same weight, the earlier one reports them. */
export const RULES: Rule[] = [
  link,
  contactDetails,
  contactInvitation,
  otherPlatform,
  privateChannelHint,
  absoluteClaim,
  medicalClaim,
  slimmingPromise,
  financialPromise,
  educationPromise,
  prescriptionDrug,
  counterfeit,
  gambling,
  fraud,
  illicitService,
  engagementBait,
  undisclosedAdvert,
  personalData,
  disguisedWording,
];
