export { type Mail, mailJob, openMail, queueMail } from './mail-job';
